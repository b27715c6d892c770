import { compareStrictly } from '../containers/readComparator';
import { balanceRoot } from './balance';
import { setKey } from './insert';
import { isLeaf } from './node';
import { AFTER, BEFORE, type Side } from './side';
import { insertSlot } from './slots';
import type { Tree } from './tree';

/**
 * Does what `setKey` does, for a new tree that is being filled. As long as the keys ascend they are appended to the
 * root, which grows into one long leaf until `endLoad` cuts it into full nodes, in O(n) in all. Keys out of order
 * are inserted, which is quicker than sorting them.
 */
export function loadKey<K>(tree: Tree<K>, key: K, value?: unknown, side: Side = BEFORE): void {
  const { root } = tree;
  if (isLeaf(root) && root.size > 0) {
    const order = compareStrictly(tree.name, tree.compare, root.keys[root.size - 1], key);
    if (order < 0 || (side === AFTER && order === 0)) {
      insertSlot(root, root.size, key, value);
      root.size++;
      return;
    }
    endLoad(tree);
  }
  setKey(tree, key, value, side);
}

export function endLoad<K>(tree: Tree<K>): void {
  tree.root = balanceRoot(tree.root);
}
