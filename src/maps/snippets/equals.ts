import { sameValueZero } from '../../internal/values/sameValueZero';

/**
 * Tells whether two Maps have the same keys with the same values, in any order.
 *
 * @param equal - Tells whether a key's two values match. By default they must be the same value, and `NaN` matches
 * `NaN`.
 * @example
 * equals(new Map([['x', 1], ['y', 2]]), new Map([['y', 2], ['x', 1]])); // => true
 */
export function equals<K, A, B>(
  a: ReadonlyMap<K, A>,
  b: ReadonlyMap<K, B>,
  equal: (valueA: A, valueB: B) => unknown = sameValueZero,
): boolean {
  if (a.size !== b.size) return false;
  for (const [key, value] of a) {
    if (!b.has(key) || !equal(value, b.get(key) as B)) return false;
  }
  return true;
}
