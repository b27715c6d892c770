import { assertIterable } from '../internal/checks/collections';
import type { GetKey } from '../internal/names/GetKey';
import type { PropertyAt, PropertyName } from '../internal/names/PropertyName';
import { readerOf } from '../internal/names/readers';

/**
 * Transforms each item as it is asked for.
 *
 * It opens its source at the first read, and closes it when the reader stops early or a callback throws.
 * An iterator that is closed unread never touches its source. O(1) per item.
 *
 * @remarks Every function of `iter` treats its source this way.
 * @param items - The items to transform.
 * @param fn - Gives the result for an item, or names the property to read from it.
 * @returns One result per item.
 * @example
 * const parsed = iter.map(['[1]', 'not JSON'], (text) => JSON.parse(text));
 * parsed.next().value; // => [1]
 * parsed.next(); // => throws SyntaxError
 */
export function map<T = any, const P = keyof T>(
  items: Iterable<T>,
  name: PropertyName<T, P>,
): IterableIterator<PropertyAt<T, P>>;
export function map<T = any, R = unknown>(
  items: Iterable<T>,
  fn: (item: T, index: number) => R,
): IterableIterator<R>;
export function map<T, R>(items: Iterable<T>, fn: GetKey<T, R> | PropertyName<T>): IterableIterator<R> {
  assertIterable('iter.map', items);
  if (typeof fn !== 'function') return map(items, readerOf<R>('iter.map', fn));

  return mapEach(items, fn);
}

function* mapEach<T, R>(items: Iterable<T>, fn: GetKey<T, R>): Generator<R, void> {
  let index = 0;
  for (const item of items) yield fn(item, index++);
}
