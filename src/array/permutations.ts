import { assertIterable } from '../internal/checks/collections';
import { assertCount } from '../internal/checks/numbers';
import { permutationRows } from '../internal/combinatorics/permutationRows';
import { isCallbackArray } from '../internal/names/callbackArguments';
import { assertFits } from './internal/assertFits';

/**
 * Lists every way to put the items, or some of them, in order.
 *
 * Items are told apart by position, so equal ones give repeated results. The work is combinatorial,
 * O(size · n! / (n − size)!). A result of over 100 million items, inner arrays included, throws a `RangeError`, as
 * the orders of 11 items already do: use {@link iter.permutations} for those.
 *
 * @param items - The items to arrange.
 * @param size - How many go in each arrangement, by default all. More than there are gives no arrangement. The
 * {@link map} of Sheaves would pass its index here, so wrap the call.
 * @returns The arrangements, in dictionary order if the input is sorted.
 * @keywords all orderings, arrangements, anagrams, itertools.permutations
 * @example
 * permutations('abc').map((order) => order.join('')); // => ['abc', 'acb', 'bac', 'bca', 'cab', 'cba']
 * permutations([1, 2, 3], 2).length; // => 6
 */
export function permutations<T = any>(items: Iterable<T>, size?: number): T[][];
export function permutations<T>(items: Iterable<T>, size?: number, mapped?: unknown): T[][] {
  if (isCallbackArray(mapped)) return permutations(items);
  assertIterable('permutations', items);
  if (size !== undefined) assertCount('permutations', size, 'size');

  const array = [...items];
  size ??= array.length;
  if (size > array.length) return [];
  assertFits('permutations', countPermutations(array.length, size) * (size + 1));
  return [...permutationRows({ items: array, has: (index) => index < array.length }, size)];
}

function countPermutations(length: number, size: number): number {
  let count = 1;
  for (let placed = 0; placed < size; placed++) count *= length - placed;
  return count;
}
