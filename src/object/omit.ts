import { typeError } from '../internal/errors/errors';
import { readPath } from '../internal/names/readers';
import { splitPath } from '../internal/names/splitPath';
import { assertRecord } from '../internal/objects/assertRecord';
import { setOwn } from '../internal/objects/ownKeys';
import { type KeyList, type KeyOfAny, type KeyWithin, listKeys } from './internal/listKeys';
import type { Omitted } from './internal/propertyTypes';

/** Scanning this many keys for each property is quicker than making a Set of them. */
const MAX_SCANNED = 16;

/**
 * Copies an object without the named properties.
 *
 * All other own enumerable properties are kept, symbols too. Keys are not paths: to leave out something nested, use
 * {@link omitPaths}. A lone number after a list is taken for the index that a reducer gets. O(n + k) for k keys.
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
export function omit<T extends object, K extends keyof T>(
  object: T,
  keys: Iterable<K>,
  index: number,
  lists: readonly Iterable<K>[],
): Omitted<T, K>;
// Only a reducer's call fits the overload above, so a misspelt key is reported against this one alone, in one line.
export function omit<
  T extends object,
  K extends KeyWithin<T, L>,
  L extends keyof T | KeyOfAny<T> = keyof T | KeyOfAny<T>,
>(object: T, ...keys: (KeyList<K> | Iterable<K | L>)[]): Omitted<T, K>;
export function omit(object: Record<PropertyKey, unknown>, ...keys: unknown[]): object {
  assertRecord('omit', object, 'maps.omit');
  const omitted: PropertyKey[] = [];
  for (const key of listKeys('omit', keys)) {
    if (Object.hasOwn(object, key)) omitted.push(typeof key === 'symbol' ? key : String(key));
    else if (isPathInto(object, key))
      throw typeError('omit', 'a key must not be a path', key, 'use omitPaths');
  }
  const many = omitted.length > MAX_SCANNED ? new Set(omitted) : undefined;
  const isOmitted = (key: PropertyKey): boolean => (many ? many.has(key) : omitted.includes(key));

  // Deleting from a copy would turn it into a dictionary, which is slow to make and to read.
  const rest = {};
  for (const key in object) {
    if (!Object.prototype.hasOwnProperty.call(object, key)) continue;
    if (!isOmitted(key)) setOwn(rest, key, object[key]);
  }
  for (const symbol of Object.getOwnPropertySymbols(object)) {
    if (!Object.prototype.propertyIsEnumerable.call(object, symbol)) continue;
    if (!isOmitted(symbol)) setOwn(rest, symbol, object[symbol]);
  }
  return rest;
}

/** Whether a key that the object lacks was meant as a path. Ignoring it would keep what the caller wants gone. */
function isPathInto(object: object, key: unknown): boolean {
  const path = typeof key === 'string' && /[.[]/.test(key) ? splitPath(key) : key;
  return Array.isArray(path) && path.length > 0 && readPath(object, path) !== undefined;
}
