import { readChild } from '../../internal/snippets/readChild';
import { toKeys } from '../../internal/snippets/toKeys';
import { assignAt } from './assignAt';

/**
 * Computes the value at a path through plain objects, arrays and Maps from the one that is there, if any, changing the
 * object itself.
 *
 * A path is an array of keys, or a string such as `'fields[0].crop'`, whose syntax is not checked. Where it meets
 * nothing, an array is made for a number and an object for any other key. An index that would leave a hole throws. Only
 * own keys are followed, so no path reaches a prototype.
 *
 * @example
 * updateInPlace({ stock: { oat: 4 } }, 'stock.oat', (sacks) => Number(sacks) + 1); // => { stock: { oat: 5 } }
 */
export function updateInPlace<T extends object>(
  object: T,
  path: string | readonly PropertyKey[],
  fn: (current: unknown) => unknown,
): T {
  const keys = toKeys(path);
  assignAt('updateInPlace', object, keys, fn(keys.reduce<unknown>(readChild, object)));
  return object;
}
