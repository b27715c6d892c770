import { assertIterable } from '../internal/checks/collections';
import { assertTest } from '../internal/checks/kinds';

/**
 * Lists the positions of all the items that pass a test.
 *
 * Positions in a string count code points, so they are not offsets for `String#slice`. O(n).
 *
 * @param items - The items to search.
 * @param test - A truthy result records the item's index.
 * @returns The indices, in ascending order.
 * @keywords all matching positions, indexes where, argwhere, findAllIndexes
 * @example
 * findIndices(['# a', 'text', '# b'], (line) => line.startsWith('#')); // => [0, 2]
 */
export function findIndices<T = any>(
  items: Iterable<T>,
  test: (item: T, index: number) => unknown,
): number[] {
  assertIterable('findIndices', items);
  assertTest('findIndices', test);

  const indices: number[] = [];
  let index = 0;
  for (const item of items) {
    if (test(item, index)) indices.push(index);
    index++;
  }
  return indices;
}
