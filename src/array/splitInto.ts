import { assertIterable } from '../internal/checks/collections';
import { assertSize } from '../internal/checks/numbers';

/**
 * Divides items into a given number of parts, as evenly as it can.
 *
 * Sizes differ by at most one, and the longer parts come first. No part is empty, so too few items give fewer
 * parts. To fix the size instead of the number, use {@link chunk}. O(n).
 *
 * @param items - The items to divide.
 * @param parts - How many parts to make: a positive integer.
 * @returns The parts, in order.
 * @keywords divide evenly, n equal parts, distribute, columns, array_split
 * @example
 * splitInto([1, 2, 3, 4, 5, 6, 7], 3); // => [[1, 2, 3], [4, 5], [6, 7]]
 * splitInto([1, 2], 3); // => [[1], [2]]
 */
export function splitInto<T = any>(items: Iterable<T>, parts: number): T[][] {
  assertIterable('splitInto', items);
  assertSize('splitInto', parts, 'parts');

  const array = [...items];
  const shares: T[][] = [];
  let start = 0;
  while (start < array.length) {
    const size = Math.ceil((array.length - start) / (parts - shares.length));
    shares.push(array.slice(start, start + size));
    start += size;
  }
  return shares;
}
