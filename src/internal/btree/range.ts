import { rankOfKey } from './read';
import { AFTER, BEFORE } from './search';
import type { Tree } from './tree';

/**
 * A stretch of a sorted container. Every bound that is given applies, and one that is `undefined` does not, so
 * `{}` is the whole container. A bound need not be present in it, and bounds that cross select nothing.
 */
export interface SortedRange<K> {
  /** Only what is greater than this. */
  readonly gt?: K | undefined;
  /** Only what is greater than or equal to this. */
  readonly gte?: K | undefined;
  /** Only what is less than this. */
  readonly lt?: K | undefined;
  /** Only what is less than or equal to this. */
  readonly lte?: K | undefined;
  /** Iterate from the greatest to the least. The bounds keep their meaning. */
  readonly reverse?: boolean | undefined;
}

/** The positions at which a range starts and ends. */
export function spanOf<K>(tree: Tree<K>, { gt, gte, lt, lte }: SortedRange<K>): [start: number, end: number] {
  let start = 0;
  let end = tree.root.size;
  if (gt !== undefined) start = rankOfKey(tree, gt, AFTER);
  if (gte !== undefined) start = Math.max(start, rankOfKey(tree, gte, BEFORE));
  if (lt !== undefined) end = rankOfKey(tree, lt, BEFORE);
  if (lte !== undefined) end = Math.min(end, rankOfKey(tree, lte, AFTER));
  return [start, Math.max(start, end)];
}
