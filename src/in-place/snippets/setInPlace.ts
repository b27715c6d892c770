import { toKeys } from '../../internal/snippets/toKeys';
import { assignAt } from './assignAt';

/**
 * Writes a value at a path through plain objects, arrays and Maps, changing the object itself.
 *
 * A path is an array of keys, or a string such as `'fields[0].crop'`, whose syntax is not checked. Where it meets
 * nothing, an array is made for a number and an object for any other key. An index that would leave a hole throws. Only
 * own keys are followed, so no path reaches a prototype, and what a getter of a class holds is overwritten.
 *
 * @example
 * setInPlace({ field: { crop: 'oat' } }, 'field.rows[0]', 4); // => { field: { crop: 'oat', rows: [4] } }
 */
export function setInPlace<T extends object>(
  object: T,
  path: string | readonly PropertyKey[],
  value: unknown,
): T {
  assignAt('setInPlace', object, toKeys(path), value);
  return object;
}
