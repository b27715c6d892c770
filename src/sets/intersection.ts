import { intersect } from './intersect';

/**
 * Finds the values that every input has: {@link intersect} under lodash's name.
 *
 * It is the very same function, so its errors say `intersect`. O(n) in the total number of items.
 *
 * @param iterables - The inputs. The first one sets the order.
 * @returns Each shared value once.
 * @keywords common elements, in all arrays, shared values, set and
 * @example
 * intersection([4, 2, 1, 2], [1, 2, 3]); // => [2, 1]
 */
export const intersection: <T = any>(...iterables: Iterable<T>[]) => T[] = intersect;
