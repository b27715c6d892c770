import { assertFunction } from '../internal/checks/assertFunction';
import { sameValueZero } from '../internal/values/sameValueZero';
import { assertMap } from './internal/assertMap';
import { lookUp } from './internal/lookUp';
import type { MapLike } from './internal/types';

/**
 * Tells whether two maps have the same keys with the same values, in any order.
 *
 * The kinds may differ: a container can equal a native Map. Where order counts, use {@link maps.equalsInOrder}.
 * O(n) lookups in `b`.
 *
 * @param a - One map.
 * @param b - The other map.
 * @param equal - Tells whether a key's two values match. By default they must be the same value, and `NaN` matches
 * `NaN`.
 * @returns `true` when every entry has its match.
 * @keywords same entries, compare Maps, shallow equal, maps.Equal, maps.EqualFunc
 * @example
 * maps.equals(new Map([['x', 1], ['y', 2]]), new Map([['y', 2], ['x', 1]])); // => true
 * maps.equals(new Map([['x', [1]]]), new Map([['x', [1]]])); // => false
 */
export function equals<K, A, B>(
  a: MapLike<K, A>,
  b: MapLike<K, B>,
  equal: (valueA: A, valueB: B) => unknown = sameValueZero,
): boolean {
  assertMap('maps.equals', a, 'a');
  assertMap('maps.equals', b, 'b');
  assertFunction('maps.equals', equal, 'equal');

  if (a.size !== b.size) return false;
  for (const [key, value] of a) {
    if (!b.has(key) || !equal(value, lookUp(b, key) as B)) return false;
  }
  return true;
}
