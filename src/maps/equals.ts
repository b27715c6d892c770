import { assertFunction } from '../internal/checks/kinds';
import { lookUpOr } from '../internal/containers/lookUpOr';
import { sameValueZero } from '../internal/values/sameValueZero';
import { ABSENT } from './internal/absent';
import { assertMap } from './internal/assertMap';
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
export function equals<K = any, A = any, B = any>(
  a: MapLike<K, A>,
  b: MapLike<K, B>,
  equal: (valueA: A, valueB: B) => unknown = sameValueZero,
): boolean {
  assertMap('maps.equals', a, 'a');
  assertMap('maps.equals', b, 'b');
  assertFunction('maps.equals', equal, 'equal');

  const { size } = b;
  if (a.size !== size) return false;
  let matched = 0;
  for (const [key, value] of a) {
    const other = lookUpOr(b, key, ABSENT);
    if (other === ABSENT || !equal(value, other)) return false;
    matched++;
  }
  // An entry of `a` may have expired since the sizes were read.
  return matched === size;
}
