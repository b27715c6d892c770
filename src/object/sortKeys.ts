import { assertFunction } from '../internal/checks/kinds';
import { isCallbackIndex } from '../internal/names/callbackArguments';
import { assertRecord } from '../internal/objects/assertRecord';
import type { BrandOf } from '../internal/objects/Grouped';
import type { Comparator } from '../internal/order/Comparator';

/**
 * Copies an object with its own enumerable string keys in sorted order. Nested objects stay as they are.
 *
 * Whatever the comparator says, an object lists its integer-like keys first and in ascending order. Where that
 * matters, use a Map, or the `sortKeys` option of {@link stringifyJson}. O(n log n).
 *
 * @param object - The object to copy.
 * @param cmp - Orders two keys. By default they go by code unit.
 * @returns A plain object.
 * @keywords order object by key, alphabetize properties, canonical order
 * @example
 * Object.keys(sortKeys({ rye: 1, corn: 2, oat: 3 })); // => ['corn', 'oat', 'rye']
 */
export function sortKeys<T extends object>(object: T, cmp?: Comparator<string>): Omit<T, symbol> & BrandOf<T>;
export function sortKeys(object: Record<string, unknown>, cmp?: Comparator<string>): object {
  if (isCallbackIndex(cmp)) return sortKeys(object);
  assertRecord('sortKeys', object, 'maps.sortByKey');
  if (cmp !== undefined) assertFunction('sortKeys', cmp, 'cmp');

  const sorted = Object.keys(object).sort(cmp);
  return Object.fromEntries(sorted.map((key) => [key, object[key]]));
}
