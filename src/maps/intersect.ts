import { assertFunction } from '../internal/checks/kinds';
import { lookUpOr } from '../internal/containers/lookUpOr';
import { ABSENT } from './internal/absent';
import { assertMap } from './internal/assertMap';
import type { MapLike } from './internal/types';

/**
 * Keeps the entries of one map whose keys another map has too.
 *
 * It takes two maps and a test of values, where {@link intersect} takes any number of lists. O(n)
 * lookups in `b`, where n is the size of `a`.
 *
 * @param a - Gives the values and the order.
 * @param b - The map to look each key up in.
 * @param equal - When given, it gets both values of a shared key, and the entry is kept only if they match.
 * @returns A new Map.
 * @keywords common keys, shared entries, keys in both Maps
 * @example
 * const mine = new Map([['oat', 1], ['rye', 2], ['corn', 3]]);
 * const yours = new Map([['rye', 2], ['oat', 9]]);
 * maps.intersect(mine, yours); // => new Map([['oat', 1], ['rye', 2]])
 * maps.intersect(mine, yours, Object.is); // => new Map([['rye', 2]])
 */
export function intersect<K = any, A = any, B = any>(
  a: MapLike<K, A>,
  b: MapLike<K, B>,
  equal?: (valueA: A, valueB: B) => unknown,
): Map<K, A> {
  assertMap('maps.intersect', a, 'a');
  assertMap('maps.intersect', b, 'b');
  if (equal !== undefined) assertFunction('maps.intersect', equal, 'equal');

  const shared = new Map<K, A>();
  for (const [key, value] of a) {
    if (equal) {
      const other = lookUpOr(b, key, ABSENT);
      if (other !== ABSENT && equal(value, other)) shared.set(key, value);
    } else if (b.has(key)) {
      shared.set(key, value);
    }
  }
  return shared;
}
