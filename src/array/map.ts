import { assertIterable } from '../internal/checks/collections';
import type { GetKey } from '../internal/names/GetKey';
import type { PropertyAt, PropertyName } from '../internal/names/PropertyName';
import { readerOf } from '../internal/names/readers';
import { fastMap } from './fast/map';

/**
 * Transforms each item, like `Array#map` for any iterable.
 *
 * A hole is passed as `undefined`, not skipped, and `fn` gets no third argument and no `this`. To drop some results
 * on the way, use {@link filterMap}. O(n).
 *
 * @remarks An array is read up to the length that it had at the call, so items that `fn` appends are not visited.
 * @param items - The items to transform.
 * @param fn - Gives the result for an item, or names the property to read from it.
 * @returns One result per item, in order.
 * @keywords transform, pluck, select, project, collect
 * @example
 * map(new Set(['a', 'b']), (letter, index) => letter + index); // => ['a0', 'b1']
 * map([{ crop: { kg: 2 } }, { crop: { kg: 5 } }], 'crop.kg'); // => [2, 5]
 */
export function map<T = any, const P = keyof T>(
  items: Iterable<T>,
  name: PropertyName<T, P>,
): PropertyAt<T, P>[];
export function map<T = any, R = unknown>(items: Iterable<T>, fn: (item: T, index: number) => R): R[];
export function map<T, R>(items: Iterable<T>, fn: GetKey<T, R> | PropertyName<T>): R[] {
  assertIterable('map', items, 'items', 'use mapValues, or pass values(object)');
  if (typeof fn !== 'function') return map(items, readerOf<R>('map', fn));
  if (Array.isArray(items)) return fastMap(items, fn);

  const results: R[] = [];
  for (const item of items) results.push(fn(item, results.length));
  return results;
}
