import { asArray } from '../internal/iteration/asArray';
import { pickRepeated } from './internal/pickRepeated';

/**
 * Lists the values that occur more than once.
 *
 * To learn only whether there is one, {@link firstDuplicateIndex} stops sooner. O(n).
 *
 * @param items - The items to check.
 * @returns The first copy of each repeated value, in the order of those first copies.
 * @example
 * duplicates(['a', 'b', 'c', 'b', 'a', 'b']); // => ['a', 'b']
 */
export function duplicates<T>(items: Iterable<T>): T[] {
  const array = asArray('duplicates', items);
  return pickRepeated(array, array);
}
