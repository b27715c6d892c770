import { assertIterable } from '../internal/checks/collections';
import { assertFunction } from '../internal/checks/kinds';
import { withReader } from '../internal/iteration/withReader';
import { sameValueZero } from '../internal/values/sameValueZero';

/**
 * Tells whether two inputs give the same items in the same order.
 *
 * Their kinds may differ, and reading stops at the first difference. To ignore the order, use
 * {@link sameElements}. O(n).
 *
 * @param a - One input.
 * @param b - The other input.
 * @param equal - Tells whether an item of `a` matches the item of `b` beside it. By default they must be the same
 * value, and `NaN` matches `NaN`.
 * @returns `true` when all items match and both inputs end together.
 * @keywords arrays equal, compare two lists, shallow equal, slices.Equal, slices.EqualFunc
 * @example
 * sequenceEqual([1, 2], new Set([1, 2])); // => true
 * sequenceEqual('Rye', 'RYE', (x, y) => x.toLowerCase() === y.toLowerCase()); // => true
 */
export function sequenceEqual<A = any, B = any>(
  a: Iterable<A>,
  b: Iterable<B>,
  equal: (a: A, b: B) => unknown = sameValueZero,
): boolean {
  assertIterable('sequenceEqual', a, 'a');
  assertIterable('sequenceEqual', b, 'b');
  assertFunction('sequenceEqual', equal, 'equal');

  return withReader(b, (others) => {
    for (const item of a) {
      const other = others.next();
      if (other.done || !equal(item, other.value)) return false;
    }
    return Boolean(others.next().done);
  });
}
