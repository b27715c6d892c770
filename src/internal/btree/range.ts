import { rankOfKey } from './read';
import { AFTER, BEFORE } from './side';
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

/** The position of a range's first entry, and the one after its last. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export function spanOf<K>(tree: Tree<K>, { gt, gte, lt, lte }: SortedRange<K>): Span {
  const { size } = tree.root;
  const start = Math.max(
    gt === undefined ? 0 : rankOfKey(tree, gt, AFTER),
    gte === undefined ? 0 : rankOfKey(tree, gte, BEFORE),
  );
  const end = Math.min(
    lt === undefined ? size : rankOfKey(tree, lt, BEFORE),
    lte === undefined ? size : rankOfKey(tree, lte, AFTER),
  );
  return { start, end: Math.max(start, end) };
}
