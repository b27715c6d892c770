import { assertIterable } from '../internal/checks/collections';
import type { GetKey } from '../internal/names/GetKey';
import type { PropertyAt, PropertyName } from '../internal/names/PropertyName';
import { readerOf } from '../internal/names/readers';

/**
 * Turns each item into any number of results.
 *
 * As with `Array#flatMap`, a returned array is opened by one level, and anything else is one result, a string or a
 * Set too. `fn` gets no third argument and no `this`. O(n + the size of the result).
 *
 * @param items - The items to expand.
 * @param fn - Gives an item's results, or names the property that holds them. Return `[]` for none.
 * @returns All the results, in order.
 * @keywords map and flatten, chain, concatMap, SelectMany, expand
 * @example
 * flatMap(['to be', 'or not'], (line) => line.split(' ')); // => ['to', 'be', 'or', 'not']
 * flatMap([{ tags: ['a', 'b'] }, { tags: ['c'] }], 'tags'); // => ['a', 'b', 'c']
 */
export function flatMap<T = any, const P = keyof T>(
  items: Iterable<T>,
  name: PropertyName<T, P>,
): FlatArray<PropertyAt<T, P>[], 1>[];
export function flatMap<T = any, R = unknown>(
  items: Iterable<T>,
  fn: (item: T, index: number) => R | readonly R[],
): R[];
export function flatMap<T, R>(items: Iterable<T>, fn: GetKey<T, R | readonly R[]> | PropertyName<T>): R[] {
  assertIterable('flatMap', items);
  if (typeof fn !== 'function') return flatMap(items, readerOf<R>('flatMap', fn));

  const results: R[] = [];
  let index = 0;
  for (const item of items) {
    const result = fn(item, index++);
    if (Array.isArray(result)) for (const part of result) results.push(part);
    else results.push(result as R);
  }
  return results;
}
