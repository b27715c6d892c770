import { readChild } from '../../internal/snippets/readChild';
import { toKeys } from '../../internal/snippets/toKeys';

/**
 * Reads the value at a path through objects, arrays and Maps, or gives `fallback` in place of `undefined`.
 *
 * A path is an array of keys, or a string such as `'fields[0].crop'`, whose syntax is not checked. A negative index
 * counts from the end. Only own properties are read, so a path from outside cannot reach `constructor`.
 *
 * @example
 * get({ fields: [{ crop: 'oat' }, { crop: 'rye' }] }, 'fields[-1].crop'); // => 'rye'
 */
export function get(object: unknown, path: string | readonly PropertyKey[], fallback?: unknown): unknown {
  const value = toKeys(path).reduce(readChild, object);
  return value === undefined ? fallback : value;
}
