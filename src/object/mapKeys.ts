import { assertFunction, assertKey } from '../internal/checks/kinds';
import { assertRecord } from '../internal/objects/assertRecord';
import type { Keyed } from '../internal/objects/Keyed';
import { setOwn } from '../internal/objects/ownKeys';
import type { KeyText, PropertyCallback, PropertyValue } from './internal/propertyTypes';

/**
 * Builds an object with the same values under new keys.
 *
 * It covers own enumerable string keys. When two of them get the same new key, the later value wins. A function of
 * the key alone needs wrapping: `(_, key) => key.trim()`. O(n).
 *
 * @param object - The object to read.
 * @param fn - Gets `(value, key)`, the value first, and gives the new key.
 * @returns A plain object.
 * @keywords rename keys, transform keys, change property names, rekey
 * @example
 * mapKeys({ Host: 'a', ETag: 'b' }, (_, name) => name.toLowerCase()); // => { host: 'a', etag: 'b' }
 */
export function mapKeys<T extends object, K extends PropertyKey>(
  object: T,
  fn: PropertyCallback<T, K>,
): Keyed<K, PropertyValue<T>> {
  assertRecord('mapKeys', object, 'maps.mapKeys');
  assertFunction('mapKeys', fn);

  const mapped = {} as Record<K, PropertyValue<T>>;
  for (const [key, value] of Object.entries(object)) {
    const newKey = fn(value, key as KeyText<T>);
    assertKey('mapKeys', newKey, 'use maps.mapKeys');
    setOwn(mapped, newKey, value);
  }
  return mapped;
}
