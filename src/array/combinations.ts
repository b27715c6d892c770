import { assertIterable } from '../internal/checks/collections';
import { assertCount } from '../internal/checks/numbers';
import { combinationRows } from '../internal/combinatorics/combinationRows';
import { assertFits } from './internal/assertFits';

/**
 * Lists every way to choose some of the items, where their order does not matter.
 *
 * Items are told apart by position, so equal ones give repeated results. The work is combinatorial,
 * O(size · C(n, size)). A result of over 100 million items, inner arrays included, throws a `RangeError`: use
 * {@link iter.combinations} for those.
 *
 * @param items - The items to choose from.
 * @param size - How many to choose. 0 gives one empty choice, and more than there are gives none.
 * @returns The choices, each in the input's order, and those with earlier items first.
 * @keywords n choose k, subsets of a size, unordered pairs, itertools.combinations
 * @example
 * combinations(['a', 'b', 'c'], 2); // => [['a', 'b'], ['a', 'c'], ['b', 'c']]
 */
export function combinations<T = any>(items: Iterable<T>, size: number): T[][] {
  assertIterable('combinations', items);
  assertCount('combinations', size, 'size');

  const array = [...items];
  if (size > array.length) return [];
  assertFits('combinations', countCombinations(array.length, size) * (size + 1));
  return [...combinationRows({ items: array, has: (index) => index < array.length }, size)];
}

function countCombinations(length: number, size: number): number {
  let count = 1;
  for (let chosen = 1; chosen <= size; chosen++) count = (count * (length - size + chosen)) / chosen;
  return count;
}
