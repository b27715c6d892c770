import type { SharedKey } from './internal/SharedKey';
import { intersectBy } from './intersectBy';

/**
 * Finds the items of one input whose key the other has too: {@link intersectBy} under lodash's name.
 *
 * Unlike lodash's, it takes exactly two inputs. Its errors say `intersectBy`. O(n + m).
 *
 * @param a - The items to choose from.
 * @param b - The items whose keys are wanted.
 * @param getKey - Gets an item and its index in its own input, or names a property of both.
 * @returns The first item of `a` for each shared key.
 * @keywords common records by id, shared keys, in both lists by field
 * @example
 * intersectionBy(['Rye', 'Oat'], ['oat'], (grain) => grain.toLowerCase()); // => ['Oat']
 */
export const intersectionBy: <T = any, U = T, P extends PropertyKey = keyof (T | U)>(
  a: Iterable<T>,
  b: Iterable<U>,
  getKey: SharedKey<T, U, P>,
) => T[] = intersectBy;
