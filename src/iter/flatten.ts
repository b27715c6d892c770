import { assertIterable } from '../internal/checks/assertIterable';
import { typeError } from '../internal/errors/typeError';
import { type OpenedItem, canOpen } from './internal/canOpen';

/**
 * Replaces nested iterables with their items, by one level.
 *
 * Where {@link flatten} opens only arrays, this opens any iterable but a string. A string, or a value that is not
 * iterable, passes through. It takes no depth: for another level, call it again. O(1) per item.
 *
 * @param items - The items, some of which may be iterable.
 * @returns The items, in reading order.
 * @example
 * [...iter.flatten([new Set([1, 2]), 'text', [[3]], 4])]; // => [1, 2, 'text', [3], 4]
 */
export function flatten<T = any>(items: Iterable<T>): IterableIterator<OpenedItem<T>>;
export function flatten(items: Iterable<unknown>, depth?: unknown): IterableIterator<unknown> {
  assertIterable('iter.flatten', items);
  // Any other number may be a callback's index.
  if (depth === Infinity) throw typeError('iter.flatten', 'there must be no depth', depth, 'use flattenDeep');

  return openItems(items);
}

function* openItems(items: Iterable<unknown>): Generator<unknown, void> {
  for (const item of items) {
    if (canOpen(item)) for (const part of item) yield part;
    else yield item;
  }
}
