import type { Comparator } from '../order/Comparator';
import type { TreeNode } from './node';
import type { Tree } from './tree';

/** Where a search stops among keys that equal its own: before them all, or after them all. */
export type Side = typeof BEFORE | typeof AFTER;
export const BEFORE = 1;
export const AFTER = -1;

/**
 * Bisects a node's keys, and gives `~slot` for the gap where it ends. Without a `side` it stops at an equal key,
 * and gives that slot.
 */
export function search<K>(
  { compare, natural }: Tree<K>,
  { keys, height }: TreeNode<K>,
  key: K,
  side: Side | 0 = 0,
): number {
  let low = 0;
  // The last child takes every key that the others do not, so its own key is left out.
  let high = keys.length - (height ? 1 : 0);
  while (low < high) {
    const middle = (low + high) >> 1;
    const order = (natural ? compareInline(keys[middle], key, compare) : compare(keys[middle], key)) || side;
    if (order === 0) return middle;
    if (order < 0) low = middle + 1;
    else high = middle;
  }
  return ~low;
}

/** A fast path for the natural order, which spares numbers and strings the call of `compare`. */
function compareInline<K>(a: K, b: K, compare: Comparator<K>): number {
  if (typeof a === 'number' && typeof b === 'number') {
    if (a < b) return -1;
    if (a > b) return 1;
    if (a === b) return 0;
  } else if (typeof a === 'string' && typeof b === 'string') {
    return a < b ? -1 : a === b ? 0 : 1;
  }
  return compare(a, b);
}
