import { assertIterable } from '../internal/checks/collections';
import { assertOneOther } from '../internal/checks/habits';

/**
 * Yields the items that are also in another collection, each value once.
 *
 * It takes exactly two collections, where {@link intersect} takes any number.
 * It ends as soon as every value of `other` has been found, even if `items` is endless. O(m) time and memory for
 * `other`, then O(1) per item.
 *
 * @param items - The items to choose from, which set the order.
 * @param other - The values to look for. It must be finite, and is read whole when the first item is asked for.
 * @returns The shared values.
 * @example
 * [...iter.intersect([3, 1, 3, 2], [2, 3, 9])]; // => [3, 2]
 */
export function intersect<T = any>(items: Iterable<T>, other: Iterable<T>): IterableIterator<T>;
export function intersect<T>(items: Iterable<T>, other: Iterable<T>, third?: unknown): IterableIterator<T> {
  assertIterable('iter.intersect', items);
  assertIterable('iter.intersect', other, 'other');
  assertOneOther('iter.intersect', third);

  return firstMatches(items, other);
}

function* firstMatches<T>(items: Iterable<T>, other: Iterable<T>): Generator<T, void> {
  const unmatched = new Set([...other]);
  if (unmatched.size === 0) {
    items[Symbol.iterator]().return?.();
    return;
  }
  for (const item of items) {
    if (unmatched.delete(item)) yield item;
    if (unmatched.size === 0) return;
  }
}
