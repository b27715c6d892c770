import { assertIterable } from '../internal/checks/assertIterable';

/**
 * Joins several inputs end to end.
 *
 * Unlike `Array#concat`, it opens every kind of iterable, strings too, and refuses anything else. To add a single
 * item, use {@link append}. O(n).
 *
 * @param iterables - The inputs, in order.
 * @returns All their items.
 * @example
 * concat([1, 2], new Set([3]), [[4]]); // => [1, 2, 3, [4]]
 */
export function concat<T extends unknown[]>(
  ...iterables: { readonly [K in keyof T]: Iterable<T[K]> }
): T[number][];
export function concat(...iterables: readonly Iterable<unknown>[]): unknown[] {
  for (const iterable of iterables) assertIterable('concat', iterable, 'each input');
  const joined: unknown[] = [];
  for (const iterable of iterables) {
    for (const item of iterable) joined.push(item);
  }
  return joined;
}
