import { assertIterable } from '../internal/checks/collections';
import { typeError } from '../internal/errors/errors';
import { type OpenedItem, canOpen } from './internal/canOpen';

/**
 * Replaces nested iterables with their items, by one level.
 *
 * Unlike {@link flatten}, it takes no depth, and opens more than arrays. Any iterable but a string is opened, and
 * anything else passes through. For another level, call it again. O(1) per item.
 *
 * @param items - The items, some of which may be iterable.
 * @returns The items, in reading order.
 * @example
 * [...iter.flatten([new Set([1, 2]), 'text', [[3]], 4])]; // => [1, 2, 'text', [3], 4]
 */
export function flatten<T = any>(items: Iterable<T>): IterableIterator<OpenedItem<T>>;
export function flatten(items: Iterable<unknown>, depth?: unknown): IterableIterator<unknown> {
  assertIterable('iter.flatten', items);
  assertNoDepth(depth);

  return openItems(items);
}

function* openItems(items: Iterable<unknown>): Generator<unknown, void> {
  for (const item of items) {
    if (canOpen(item)) for (const part of item) yield part;
    else yield item;
  }
}

/** Any depth but `Infinity` may be a callback's index. */
function assertNoDepth(depth: unknown): void {
  if (depth === Infinity) throw typeError('iter.flatten', 'there must be no depth', depth, 'use flattenDeep');
}
