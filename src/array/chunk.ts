import { assertIterable } from '../internal/checks/assertIterable';
import { assertSize } from '../internal/checks/assertSize';
import { fastChunk } from './fast/chunk';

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
  if (Array.isArray(items)) return fastChunk(items, size);

  const chunks: T[][] = [];
  for (const item of items) {
    const last = chunks.at(-1);
    if (last && last.length < size) last.push(item);
    else chunks.push([item]);
  }
  return chunks;
}
