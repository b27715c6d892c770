import { assertIterable } from '../internal/checks/collections';
import { typeError } from '../internal/errors/errors';
import { withReader } from '../internal/iteration/withReader';

/**
 * Combines the items that two inputs have at the same position.
 *
 * It stops with the shorter input and closes the other, so `fn` never gets a filler, as it would in lodash. O(n).
 *
 * @param a - Gives the first argument of each call.
 * @param b - Gives the second.
 * @param fn - Combines the two items. It also gets their index.
 * @returns One result per position.
 * @keywords combine element-wise, map two arrays, map2, pairwise sum, starmap
 * @example
 * zipWith([1, 2, 3], [10, 20], (x, y) => x + y); // => [11, 22]
 */
export function zipWith<A = any, B = any, R = unknown>(
  a: Iterable<A>,
  b: Iterable<B>,
  fn: (itemA: A, itemB: B, index: number) => R,
): R[] {
  assertIterable('zipWith', a, 'a');
  assertIterable('zipWith', b, 'b');
  assertCombiner(fn);

  return withReader(b, (others) => {
    const results: R[] = [];
    for (const item of a) {
      const other = others.next();
      if (other.done) break;
      results.push(fn(item, other.value, results.length));
    }
    return results;
  });
}

function assertCombiner(fn: unknown): void {
  if (typeof fn !== 'function') {
    throw typeError(
      'zipWith',
      'fn must be a function',
      fn,
      'for any other number of inputs, map over zip(...inputs)',
    );
  }
}
