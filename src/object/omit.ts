import { asArray } from '../internal/iteration/asArray';
import { setOwn } from '../internal/objects/setOwn';
import { assertObject } from '../internal/checks/assertObject';
import { ownKeys } from './internal/ownKeys';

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
  const list = asArray('omit', keys);
  if (list.length > MAX_DELETES) return copyOthers(object, list);
  const rest = { ...object };
  for (const key of list) delete rest[key];
  return rest;
}

/** Beyond this many keys, skipping them is quicker than copying everything and deleting them. */
const MAX_DELETES = 16;

function copyOthers(object: Record<PropertyKey, unknown>, keys: readonly PropertyKey[]): object {
  const omitted = new Set<PropertyKey>();
  for (const key of keys) omitted.add(typeof key === 'symbol' ? key : `${key}`);
  const rest = {};
  for (const key of ownKeys(object)) if (!omitted.has(key)) setOwn(rest, key, object[key]);
  return rest;
}
