import { assertFunction } from '../internal/checks/assertFunction';
import { assertIterable } from '../internal/checks/assertIterable';
import { sameValueZero } from '../internal/values/sameValueZero';
import { matchInStep } from './internal/matchInStep';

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
 * @example
 * sequenceEqual([1, 2], new Set([1, 2])); // => true
 * sequenceEqual('Rye', 'RYE', (x, y) => x.toLowerCase() === y.toLowerCase()); // => true
 */
export function sequenceEqual<A, B>(
  a: Iterable<A>,
  b: Iterable<B>,
  equal: (a: A, b: B) => unknown = sameValueZero,
): boolean {
  assertIterable('sequenceEqual', a, 'a');
  assertIterable('sequenceEqual', b, 'b');
  assertFunction('sequenceEqual', equal, 'equal');
  return matchInStep(a, b, equal, true);
}
