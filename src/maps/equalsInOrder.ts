import { assertFunction } from '../internal/checks/kinds';
import { sameValueZero } from '../internal/values/sameValueZero';
import { assertMap } from './internal/assertMap';
import type { MapLike } from './internal/types';

/**
 * Tells whether two maps have the same entries in the same order.
 *
 * To ignore the order, use {@link maps.equals}. O(n).
 *
 * @param a - One map.
 * @param b - The other map.
 * @param equal - Tells whether two values match. Keys, and by default values, must be the same value, and `NaN`
 * matches `NaN`.
 * @returns `true` when the entries match at every position.
 * @keywords same entries in the same order, ordered equality, compare OrderedDicts
 * @example
 * maps.equalsInOrder(new Map([['x', 1], ['y', 2]]), new Map([['x', 1], ['y', 2]])); // => true
 * maps.equalsInOrder(new Map([['x', 1], ['y', 2]]), new Map([['y', 2], ['x', 1]])); // => false
 */
export function equalsInOrder<K = any, A = any, B = any>(
  a: MapLike<K, A>,
  b: MapLike<K, B>,
  equal: (valueA: A, valueB: B) => unknown = sameValueZero,
): boolean {
  assertMap('maps.equalsInOrder', a, 'a');
  assertMap('maps.equalsInOrder', b, 'b');
  assertFunction('maps.equalsInOrder', equal, 'equal');

  if (a.size !== b.size) return false;
  const others = [...b];
  let index = 0;
  for (const [key, value] of a) {
    const other = others[index++];
    if (!other || !sameValueZero(key, other[0]) || !equal(value, other[1])) return false;
  }
  return index === others.length;
}
