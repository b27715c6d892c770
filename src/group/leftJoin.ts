import { hashJoin } from './internal/hashJoin';

/**
 * Pairs every item of one input with its matches in another, or with `undefined` when it has none.
 *
 * In all else it is {@link innerJoin}: an item with several matches is in several pairs, and `null` keys match. A
 * hash join: O(n + m) plus the number of pairs.
 *
 * @param a - The left items, all of which are in the result.
 * @param b - The right items.
 * @param getKeyA - Gives a left item's key.
 * @param getKeyB - Gives a right item's key.
 * @returns `[left, right]` pairs, in the order of `a`, then of `b`.
 * @throws A `RangeError`, before building anything, when the pairs and their halves exceed 100 million items.
 * @example
 * leftJoin(['o', 'r'], ['rye', 'rice'], (letter) => letter, (grain) => grain[0]);
 * // => [['o', undefined], ['r', 'rye'], ['r', 'rice']]
 */
export function leftJoin<A, B, K>(
  a: Iterable<A>,
  b: Iterable<B>,
  getKeyA: (item: A, index: number) => K,
  getKeyB: (item: B, index: number) => K,
): [left: A, right: B | undefined][] {
  return hashJoin('leftJoin', a, b, getKeyA, getKeyB, [undefined]);
}
