import { assertFunction, assertKey } from '../internal/checks/kinds';
import { assertRecord } from '../internal/objects/assertRecord';
import type { Keyed } from '../internal/objects/Keyed';
import { setOwn } from '../internal/objects/ownKeys';
import { assertPair } from './internal/assertPair';
import type { KeyText, PropertyCallback } from './internal/propertyTypes';

/**
 * Builds an object by replacing the key and the value of each property at once.
 *
 * It covers own enumerable string keys. When two of them get the same new key, the later value wins. O(n).
 *
 * @param object - The object to read.
 * @param fn - Gets `(value, key)`, the value first, and gives a `[key, value]` pair.
 * @returns A plain object.
 * @keywords transform object, map keys and values, dict comprehension, map pairs
 * @example
 * mapEntries({ oat: 2000 }, (grams, crop) => [`${crop}Kg`, grams / 1000]); // => { oatKg: 2 }
 */
export function mapEntries<T extends object, K extends PropertyKey, V>(
  object: T,
  fn: PropertyCallback<T, readonly [K, V]>,
): Keyed<K, V> {
  assertRecord('mapEntries', object, 'maps.mapEntries');
  assertFunction('mapEntries', fn);

  const mapped = {} as Record<K, V>;
  for (const [key, value] of Object.entries(object)) {
    const entry = fn(value, key as KeyText<T>);
    assertPair('mapEntries', entry);
    assertKey('mapEntries', entry[0], 'use maps.mapEntries');
    setOwn(mapped, entry[0], entry[1]);
  }
  return mapped;
}
