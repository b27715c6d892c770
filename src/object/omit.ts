import { assertIterable } from '../internal/assertIterable';
import { assertObject } from './internal/assertObject';

/**
 * Copies an object without the named properties.
 *
 * All other own enumerable properties are kept, symbols too. Keys are not paths: to leave out something nested, use
 * {@link removeIn}. O(n + k) for k keys.
 *
 * @param object - The object to copy from.
 * @param keys - The properties to leave out. Those that the object lacks are ignored.
 * @returns A plain object, in the order of `object`.
 * @example
 * omit({ id: 1, crop: 'oat', rows: 4 }, ['id']); // => { crop: 'oat', rows: 4 }
 */
export function omit<T extends object, K extends keyof T>(
  object: T,
  keys: Iterable<K>,
): T extends unknown ? Omit<T, K> : never;
export function omit(object: Record<PropertyKey, unknown>, keys: Iterable<PropertyKey>): object {
  assertObject('omit', object);
  assertIterable('omit', keys);
  const rest = { ...object };
  for (const key of keys) delete rest[key];
  return rest;
}
