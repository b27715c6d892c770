import { assertIterable } from '../internal/checks/collections';
import type { GetKey } from '../internal/names/GetKey';
import type { PropertyAt, PropertyName } from '../internal/names/PropertyName';
import { readerOf } from '../internal/names/readers';
import { type OpenedItem, canOpen } from './internal/canOpen';

/**
 * Turns each item into any number of results, as they are asked for.
 *
 * It opens more than the arrays that {@link flatMap} does. Any iterable but a string is opened, so `fn` may be a
 * generator function, and anything else is one result. O(1) per item and result.
 *
 * @param items - The items to expand.
 * @param fn - Gives an item's results, or names the property that holds them.
 * @returns All the results, in order.
 * @example
 * [...iter.flatMap([{ a: 1 }, { b: 2, c: 3 }], (row) => new Set(Object.keys(row)))]; // => ['a', 'b', 'c']
 */
export function flatMap<T = any, const P = keyof T>(
  items: Iterable<T>,
  name: PropertyName<T, P>,
): IterableIterator<OpenedItem<PropertyAt<T, P>>>;
export function flatMap<T = any, R = unknown>(
  items: Iterable<T>,
  fn: (item: T, index: number) => R,
): IterableIterator<OpenedItem<R>>;
export function flatMap<T>(items: Iterable<T>, fn: GetKey<T> | PropertyName<T>): IterableIterator<unknown> {
  assertIterable('iter.flatMap', items);

  if (typeof fn !== 'function') return flatMap(items, readerOf('iter.flatMap', fn));

  return openResults(items, fn);
}

function* openResults<T>(items: Iterable<T>, fn: GetKey<T>): Generator<unknown, void> {
  let index = 0;
  for (const item of items) {
    const result = fn(item, index++);
    if (canOpen(result)) for (const part of result) yield part;
    else yield result;
  }
}
