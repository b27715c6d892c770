import { assertIterable } from '../internal/checks/collections';

/**
 * Pairs each item with the one after it.
 *
 * Fewer than two items give no pairs. For longer stretches, use {@link windowed}. O(n).
 *
 * @param items - The items to pair up.
 * @returns One pair fewer than there are items.
 * @keywords adjacent pairs, consecutive pairs, previous and next, zipWithNext, deltas
 * @example
 * pairwise([10, 13, 19]).map(([from, to]) => to - from); // => [3, 6]
 */
export function pairwise<T = any>(items: Iterable<T>): [T, T][] {
  assertIterable('pairwise', items);

  const array = [...items];
  const pairs: [T, T][] = [];
  for (let index = 1; index < array.length; index++) pairs.push([array[index - 1]!, array[index]!]);
  return pairs;
}
