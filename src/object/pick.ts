import { assertIterable } from '../internal/checks/assertIterable';
import { setOwn } from '../internal/objects/setOwn';
import { assertObject } from '../internal/checks/assertObject';

/**
 * Copies the named properties of an object.
 *
 * A key that the object lacks, or only inherits, is left out. Keys are not paths: `'a.b'` names one property. O(k) for
 * k keys, however large the object is.
 *
 * @param object - The object to copy from.
 * @param keys - The properties to keep.
 * @returns A plain object, in the order of `keys`.
 * @example
 * pick({ id: 1, crop: 'oat', rows: 4 }, ['rows', 'id']); // => { rows: 4, id: 1 }
 */
export function pick<T extends object, K extends keyof T>(
  object: T,
  keys: Iterable<K>,
): T extends unknown ? Pick<T, K> : never;
export function pick(object: Record<PropertyKey, unknown>, keys: Iterable<PropertyKey>): object {
  assertObject('pick', object);
  assertIterable('pick', keys, 'keys');
  const picked = {};
  for (const key of keys) if (Object.hasOwn(object, key)) setOwn(picked, key, object[key]);
  return picked;
}
