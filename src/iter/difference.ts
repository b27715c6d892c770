import { assertIterable } from '../internal/checks/collections';
import { assertOneOther } from '../internal/checks/habits';

/**
 * Yields the items that are not in another collection.
 *
 * It takes one other collection, where {@link difference} takes any number. An item that repeats is yielded each
 * time. O(m) time and memory for `other`, then O(1) per item.
 *
 * @param items - The items to choose from.
 * @param other - The values to leave out. It must be finite, and is read whole when the first item is asked for.
 * @returns The remaining items.
 * @example
 * [...iter.difference(['a', 'cat', 'the', 'cat'], ['a', 'the'])]; // => ['cat', 'cat']
 */
export function difference<T = any>(items: Iterable<T>, other: Iterable<T>): IterableIterator<T>;
export function difference<T>(items: Iterable<T>, other: Iterable<T>, third?: unknown): IterableIterator<T> {
  assertIterable('iter.difference', items);
  assertIterable('iter.difference', other, 'other');
  assertOneOther('iter.difference', third);

  return allExcept(items, other);
}

function* allExcept<T>(items: Iterable<T>, other: Iterable<T>): Generator<T, void> {
  const excluded = new Set([...other]);
  for (const item of items) {
    if (!excluded.has(item)) yield item;
  }
}
