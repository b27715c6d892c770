import { compareStrictly } from '../containers/readComparator';
import { searchNumbers, searchStrings } from './fast/searchNatural';
import { isLeaf, type TreeNode } from './node';
import { AFTER, type Side } from './side';
import type { Tree } from './tree';

/**
 * Finds a key's place in one node, on one side of the keys that equal it. Gives the slot if an equal key stands
 * there, and otherwise `~slot`, which is negative. `AFTER` them, none ever does.
 */
export function search<K>(tree: Tree<K>, node: TreeNode<K>, key: K, side: Side): number {
  const { keys } = node;
  // The last child takes every key that the others do not, so its own key is left out.
  const end = isLeaf(node) ? keys.length : keys.length - 1;
  let found: number | undefined;
  if (tree.natural) {
    if (typeof key === 'number') found = searchNumbers(keys, end, key, side);
    else if (typeof key === 'string') found = searchStrings(keys, end, key, side);
  }
  return found ?? bisect(tree, keys, end, key, side);
}

/** The slot where a search ended, whether or not it found its key. */
export function slotOf(found: number): number {
  return found < 0 ? ~found : found;
}

function bisect<K>({ name, compare, repeats }: Tree<K>, keys: K[], end: number, key: K, side: Side): number {
  let low = 0;
  let high = end;
  let isThere = false;
  while (low < high) {
    const middle = (low + high) >> 1;
    const order = compareStrictly(name, compare, keys[middle], key);
    if (order < 0) {
      low = middle + 1;
    } else if (order > 0) {
      high = middle;
    } else if (side === AFTER) {
      low = middle + 1;
    } else if (repeats) {
      high = middle;
      isThere = true;
    } else {
      return middle;
    }
  }
  return isThere ? low : ~low;
}
