import { assertIterable } from '../internal/checks/collections';
import { assertSize } from '../internal/checks/numbers';

/**
 * Cuts items into arrays of a fixed size.
 *
 * The last chunk holds what is left over, so it may be short, but it is never empty. O(n).
 *
 * @param items - The items to cut up.
 * @param size - How many items go in a chunk: a positive integer.
 * @returns The chunks, in order.
 * @keywords batch, paginate, split into groups of n, splitEvery, batched
 * @example
 * chunk([1, 2, 3, 4, 5], 2); // => [[1, 2], [3, 4], [5]]
 * chunk([1, 2, 3], 0); // => throws RangeError
 */
export function chunk<T = any>(items: Iterable<T>, size: number): T[][] {
  assertIterable('chunk', items);
  assertSize('chunk', size);

  // Every array is made at its final size, so none has to grow.
  const array: readonly T[] = Array.isArray(items) ? items : [...items];
  const { length } = array;
  const chunks = Array<T[]>(Math.ceil(length / size));
  for (let index = 0, start = 0; start < length; index++, start += size) {
    const partSize = start + size <= length ? size : length - start;
    const part = Array<T>(partSize);
    for (let offset = 0; offset < partSize; offset++) part[offset] = array[start + offset]!;
    chunks[index] = part;
  }
  return chunks;
}
