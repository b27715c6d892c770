import { toKeys } from '../../internal/snippets/toKeys';
import { rewrite } from './rewrite';

/**
 * Gives a copy of nested objects, arrays and Maps with a new value at a path. What is off the path is shared.
 *
 * A path is an array of keys, or a string such as `'fields[0].crop'`, whose syntax is not checked. Where it meets
 * nothing, an array is made for a number and an object for any other key. An index that would leave a hole throws.
 *
 * @example
 * setIn({ rows: 4 }, 'fields[0].crop', 'rye'); // => { rows: 4, fields: [{ crop: 'rye' }] }
 */
export function setIn<T extends object>(object: T, path: string | readonly PropertyKey[], value: unknown): T {
  return rewrite('setIn', object, toKeys(path), () => value) as T;
}
