import { asArray } from '../internal/iteration/asArray';
import { assertArray } from '../internal/checks/assertArray';
import { toLookup } from '../internal/fast/toLookup';
import { keepInPlace } from './internal/keepInPlace';

/**
 * Removes from an array every copy of the values that another collection has.
 *
 * `other` is read whole before anything changes, so it may be a view of the array itself. O(n + m).
 *
 * @param array - The array to change.
 * @param other - The values to remove.
 * @returns The same array, with the remaining items in their order.
 * @example
 * const queue = [1, 2, 3, 2, 1];
 * differenceInPlace(queue, [2, 4]);
 * queue; // => [1, 3, 1]
 */
export function differenceInPlace<T>(array: T[], other: Iterable<NoInfer<T>>): T[] {
  assertArray('differenceInPlace', array);
  const unwanted = toLookup(asArray('differenceInPlace', other));
  return keepInPlace(array, (item) => !unwanted.has(item));
}
