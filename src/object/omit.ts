import { typeError } from '../internal/errors/typeError';
import { readPath } from '../internal/names/readPath';
import { splitPath } from '../internal/names/splitPath';
import { assertRecord } from '../internal/objects/assertRecord';
import type { BrandOf } from '../internal/objects/Grouped';
import { areFewStrings, fastOmit } from './fast/omit';
import { type KeyList, type KeyOfAny, listKeys } from './internal/listKeys';

type Omitted<T, K extends PropertyKey> = T extends unknown
  ? Omit<T, K> & BesideIndex<T, K> & BrandOf<T>
  : never;

/**
 * What `Omit` forgets of a type with an index signature: the named properties, or for a wide `K` the signature.
 * @snippet omit
 */
type BesideIndex<T, K> = string extends keyof T ? Kept<T, K> : number extends keyof T ? Kept<T, K> : unknown;

type Kept<T, K> = { [P in keyof T as string extends P ? P : number extends P ? P : Exclude<P, K>]: T[P] };

/**
 * Copies an object without the named properties.
 *
 * All other own enumerable properties are kept, symbols too. Keys are not paths: to leave out something nested, use
 * {@link removeIn}. A lone number after a list is taken for the index that a reducer gets. O(n + k) for k keys.
 *
 * @param object - The object to copy from.
 * @param keys - The properties to leave out, one by one or in lists. Those that the object lacks are ignored.
 * @returns A plain object, in the order of `object`.
 * @throws A `TypeError` for a key that the object lacks, but that leads to a value as a path.
 * @keywords remove keys, exclude properties, without fields, drop keys, dissoc
 * @example
 * omit({ id: 1, crop: 'oat', rows: 4 }, ['id']); // => { crop: 'oat', rows: 4 }
 * omit({ name: 'n', token: 't', pin: 1 }, 'token', 'pin'); // => { name: 'n' }
 */
export function omit<T extends object, K extends keyof T>(object: T, ...keys: KeyList<K>[]): Omitted<T, K>;
export function omit<T extends object, K extends KeyOfAny<T>>(
  object: T,
  ...keys: KeyList<K>[]
): Omitted<T, K>;
export function omit<T extends object, K extends keyof T>(object: T, keys: Iterable<K>): Omitted<T, K>;
export function omit(object: Record<PropertyKey, unknown>, ...keys: unknown[]): object {
  assertRecord('omit', object, 'maps.omit');
  const omitted = listKeys('omit', keys);
  for (const key of omitted) {
    if (!Object.hasOwn(object, key) && isPathInto(object, key)) {
      throw typeError('omit', 'a key must not be a path', key, 'use removeIn');
    }
  }
  if (areFewStrings(omitted)) return fastOmit(object, omitted);

  const rest = { ...object };
  for (const key of omitted) delete rest[key];
  return rest;
}

/**
 * Whether a key that the object lacks was meant as a path. Ignoring it would keep what the caller wants gone.
 * @snippet as (Array.isArray(key) || /[.[]/.test(String(key))) - absent keys with a dot in them
 */
function isPathInto(object: object, key: unknown): boolean {
  const path = typeof key === 'string' && /[.[]/.test(key) ? splitPath(key) : key;
  return Array.isArray(path) && path.length > 0 && readPath(object, path) !== undefined;
}
