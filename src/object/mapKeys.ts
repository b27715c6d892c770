import { assertFunction } from '../internal/checks/assertFunction';
import type { Keyed } from '../internal/objects/Keyed';
import { assertObject } from '../internal/checks/assertObject';
import type { PropertyCallback, PropertyValue } from './internal/propertyTypes';

/**
 * Builds an object with the same values under new keys.
 *
 * It covers own enumerable string keys. When two of them get the same new key, the later value wins. O(n).
 *
 * @param object - The object to read.
 * @param fn - Gets `(value, key)`, the value first, and gives the new key.
 * @returns A plain object.
 * @example
 * mapKeys({ Host: 'a', ETag: 'b' }, (_, name) => name.toLowerCase()); // => { host: 'a', etag: 'b' }
 */
export function mapKeys<T extends object, K extends PropertyKey>(
  object: T,
  fn: PropertyCallback<T, K>,
): Keyed<K, PropertyValue<T>> {
  assertObject('mapKeys', object);
  assertFunction('mapKeys', fn);
  const entries = Object.entries(object).map(([key, value]) => [fn(value, key as never), value]);
  return Object.fromEntries(entries);
}
