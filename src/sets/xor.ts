import { assertIterable } from '../internal/checks/collections';
import { isSized } from '../internal/fast/sized';
import { hasCallbackArguments } from '../internal/names/callbackArguments';
import { fastXor } from './fast/xor';

/**
 * Finds the values that exactly one input has.
 *
 * A value in three inputs is left out, like one in two. Repeats within one input do not count against a value.
 * O(n) in the total number of items.
 *
 * @param iterables - The inputs, read from left to right.
 * @returns Each such value once, in first-seen order.
 * @keywords symmetric difference, in one list but not both, toggle an item, symmetricDifference, exclusive or
 * @example
 * xor([1, 1, 2], [2, 3]); // => [1, 3]
 * xor('ab', 'bc', 'bd'); // => ['a', 'c', 'd']
 */
export function xor<T = any>(...iterables: Iterable<T>[]): T[] {
  if (hasCallbackArguments(iterables)) return xor(...iterables.slice(0, -2));
  for (const items of iterables) assertIterable('xor', items, 'each input');
  if (iterables.some(isSized)) return fastXor(iterables);

  const inputs = iterables.map((items) => [...items]);
  const inputCounts = new Map<T, number>();
  for (const input of inputs) {
    for (const item of new Set(input)) inputCounts.set(item, (inputCounts.get(item) ?? 0) + 1);
  }

  const kept: T[] = [];
  for (const item of inputs.flat()) {
    if (inputCounts.get(item) === 1) kept.push(item);
    inputCounts.delete(item);
  }
  return kept;
}
