import { assertInputs } from '../internal/checks/collections';
import { hasCallbackArguments } from '../internal/names/callbackArguments';

/**
 * Joins several inputs end to end.
 *
 * Unlike `Array#concat`, it opens every kind of iterable, strings too, and refuses anything else. To add a single
 * item, use {@link append}. O(n).
 *
 * @param iterables - The inputs, in order.
 * @returns All their items.
 * @keywords merge arrays, combine lists, chain, extend, itertools.chain
 * @example
 * concat([1, 2], new Set([3]), [[4]]); // => [1, 2, 3, [4]]
 */
export function concat<T extends unknown[]>(...iterables: { [K in keyof T]: Iterable<T[K]> }): T[number][];
export function concat(...iterables: readonly Iterable<unknown>[]): unknown[] {
  if (hasCallbackArguments(iterables)) return concat(...iterables.slice(0, -2));
  assertInputs('concat', iterables);

  const joined: unknown[] = [];
  for (const iterable of iterables) {
    for (const item of iterable) joined.push(item);
  }
  return joined;
}
