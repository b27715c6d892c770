import { assertFunction } from '../internal/checks/assertFunction';
import { assertIterable } from '../internal/checks/assertIterable';
import { withReaders } from '../internal/iteration/withReaders';
import { zipRows } from '../internal/iteration/zipRows';

/**
 * Combines the items that two inputs have at the same position.
 *
 * It stops with the shorter input and closes the other, so `fn` never gets a filler. O(n).
 *
 * @param a - Gives the first argument of each call.
 * @param b - Gives the second.
 * @param fn - Combines the two items. It also gets their index.
 * @returns One result per position.
 * @example
 * zipWith([1, 2, 3], [10, 20], (x, y) => x + y); // => [11, 22]
 */
export function zipWith<A, B, R>(
  a: Iterable<A>,
  b: Iterable<B>,
  fn: (itemA: A, itemB: B, index: number) => R,
): R[] {
  assertIterable('zipWith', a, 'a');
  assertIterable('zipWith', b, 'b');
  assertFunction('zipWith', fn);
  return Array.from(withReaders([a, b], zipRows), (row, index) => fn(row[0] as A, row[1] as B, index));
}
