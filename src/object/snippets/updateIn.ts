import { toKeys } from '../../internal/snippets/toKeys';
import { rewrite } from './rewrite';

/**
 * Gives a copy of nested objects, arrays and Maps in which `fn` has computed the value at a path from the one that was
 * there, if any. What is off the path is shared.
 *
 * A path is an array of keys, or a string such as `'fields[0].crop'`, whose syntax is not checked. Where it meets
 * nothing, an array is made for a number and an object for any other key. An index that would leave a hole throws.
 *
 * @example
 * updateIn({ stock: { oat: 4 } }, 'stock.oat', (sacks) => Number(sacks) + 1); // => { stock: { oat: 5 } }
 */
export function updateIn<T extends object>(
  object: T,
  path: string | readonly PropertyKey[],
  fn: (current: unknown) => unknown,
): T {
  return rewrite('updateIn', object, toKeys(path), fn) as T;
}
