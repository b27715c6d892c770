import { assertObject } from '../internal/checks/kinds';
import { typeError } from '../internal/errors/errors';
import { hasOwn, setOwn } from '../internal/objects/ownKeys';
import { isMapLike } from '../internal/values/shapes';
import { type KeyList, type KeyOfAny, type KeyWithin, listKeys } from './internal/listKeys';
import type { Picked } from './internal/propertyTypes';

/**
 * Copies the named properties of an object.
 *
 * A key that the object lacks, or only inherits, is left out, and so is a getter of its class. Keys are not paths:
 * `'a.b'` names one property, and {@link pickPaths} goes deeper. A lone number after a list is taken for the index that a
 * reducer gets. O(k) for k keys, however large the object is.
 *
 * @param object - The object to copy from.
 * @param keys - The properties to keep, one by one or in lists.
 * @returns A plain object, in the order of `keys`.
 * @keywords select keys, keep properties, subset of object, only these fields, slice object
 * @example
 * pick({ id: 1, crop: 'oat', rows: 4 }, ['rows', 'id']); // => { rows: 4, id: 1 }
 * pick({ id: 1, crop: 'oat', rows: 4 }, 'crop'); // => { crop: 'oat' }
 */
export function pick<T extends object, K extends keyof T>(
  object: T,
  keys: Iterable<K>,
  index: number,
  lists: readonly Iterable<K>[],
): Picked<T, K, K>;
// Only a reducer's call fits the overload above, so a misspelt key is reported against this one alone, in one line.
export function pick<
  T extends object,
  K extends KeyWithin<T, L>,
  L extends keyof T | KeyOfAny<T> = keyof T | KeyOfAny<T>,
>(object: T, ...keys: (KeyList<K> | Iterable<K | L>)[]): Picked<T, K, K & keyof T>;
export function pick(object: Record<PropertyKey, unknown>, ...keys: unknown[]): object {
  assertObject('pick', object);

  const picked = {};
  for (const key of listKeys('pick', keys)) {
    if (hasOwn(object, key)) {
      setOwn(picked, key, object[key]);
    } else if (isMapLike(object) && object.has(key)) {
      throw typeError('pick', 'object must be an object of properties', object, 'use maps.pick');
    }
  }
  return picked;
}
