import type { Side } from './search';
import { insertSlot } from './slots';
import type { Tree } from './tree';
import { setKey } from './write';

/**
 * Does what `setKey` does, for a new tree that is being filled. As long as the keys ascend they are appended
 * to the root, which grows into one long leaf until the next `commit` cuts it into full nodes, in O(n) in all.
 * Keys out of order are inserted, which is quicker than sorting them. End with a `commit` of the root.
 */
export function loadKey<K>(tree: Tree<K>, key: K, value?: unknown, side?: Side): void {
  const { root, compare } = tree;
  if (!root.height && root.size && (compare(root.keys[root.size - 1], key) || side!) < 0) {
    insertSlot(root, root.size++, key, value);
  } else {
    setKey(tree, key, value, side);
  }
}
