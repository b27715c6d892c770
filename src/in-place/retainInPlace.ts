import { asArray } from '../internal/iteration/asArray';
import { assertArray } from '../internal/checks/assertArray';
import { toLookup } from '../internal/fast/toLookup';
import { keepInPlace } from './internal/keepInPlace';

/**
 * Removes from an array every item that is not on a list of allowed values.
 *
 * `allowed` is read whole before anything changes, so it may be a view of the array itself. O(n + m).
 *
 * @param array - The array to change.
 * @param allowed - The values that may stay.
 * @returns The same array, with the allowed items in their order, repeats included.
 * @example
 * const selected = [1, 2, 2, 3];
 * retainInPlace(selected, new Set([2, 4]));
 * selected; // => [2, 2]
 */
export function retainInPlace<T>(array: T[], allowed: Iterable<NoInfer<T>>): T[] {
  assertArray('retainInPlace', array);
  const wanted = toLookup(asArray('retainInPlace', allowed));
  return keepInPlace(array, (item) => wanted.has(item));
}
