import { asArray } from '../internal/iteration/asArray';
import { assertSize } from '../internal/checks/assertSize';

/**
 * Cuts items into arrays of a fixed size.
 *
 * The last chunk holds what is left over, so it may be short, but it is never empty. O(n).
 *
 * @param items - The items to cut up.
 * @param size - How many items go in a chunk: a positive integer.
 * @returns The chunks, in order.
 * @example
 * chunk([1, 2, 3, 4, 5], 2); // => [[1, 2], [3, 4], [5]]
 * chunk([1, 2, 3], 0); // => throws RangeError
 */
export function chunk<T>(items: Iterable<T>, size: number): T[][] {
  assertSize('chunk', size);
  const array = asArray('chunk', items);
  const chunks = Array<T[]>(Math.ceil(array.length / size));

  for (let index = 0, start = 0; index < chunks.length; index++, start += size) {
    const part = Array<T>(Math.min(size, array.length - start));
    for (let offset = 0; offset < part.length; offset++) part[offset] = array[start + offset];
    chunks[index] = part;
  }
  return chunks;
}
