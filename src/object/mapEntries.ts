import { assertFunction } from '../internal/checks/assertFunction';
import type { Keyed } from '../internal/objects/Keyed';
import { assertObject } from '../internal/checks/assertObject';
import type { PropertyCallback } from './internal/propertyTypes';

/**
 * Builds an object by replacing the key and the value of each property at once.
 *
 * It covers own enumerable string keys. When two of them get the same new key, the later value wins. O(n).
 *
 * @param object - The object to read.
 * @param fn - Gets `(value, key)`, the value first, and gives a `[key, value]` pair.
 * @returns A plain object.
 * @example
 * mapEntries({ oat: 2000 }, (grams, crop) => [`${crop}Kg`, grams / 1000]); // => { oatKg: 2 }
 */
export function mapEntries<T extends object, K extends PropertyKey, V>(
  object: T,
  fn: PropertyCallback<T, readonly [K, V]>,
): Keyed<K, V> {
  assertObject('mapEntries', object);
  assertFunction('mapEntries', fn);
  return Object.fromEntries(Object.entries(object).map(([key, value]) => fn(value, key as never))) as Record<
    K,
    V
  >;
}
