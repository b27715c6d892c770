import { valueAt } from '../../internal/btree/node';
import { rankOfKey, readIndex } from '../../internal/btree/read';
import { AFTER, BEFORE, type Side } from '../../internal/btree/search';
import type { Tree } from '../../internal/btree/tree';

/**
 * Finds a loop's place again in a tree with equal keys, whose values are the times at which the keys were
 * added. It bisects the run of equal keys by time, which works whether or not the entry is still there.
 */
export function rankInRun<K>(tree: Tree<K>, key: K, side: Side, time: unknown): number {
  const limit = (time as number) + (side === AFTER ? 1 : 0);
  let low = rankOfKey(tree, key, BEFORE);
  let high = rankOfKey(tree, key, AFTER);
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((readIndex(tree, middle, valueAt) as number) < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}
