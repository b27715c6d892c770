import { assertFunction } from '../internal/checks/kinds';
import { assertMap } from './internal/assertMap';
import type { MapLike } from './internal/types';

/**
 * Combines two maps, with a function that settles the keys that they share.
 *
 * The keys of `a` come first, then those that only `b` has. Unlike in lodash, a result of `undefined` is stored like
 * any other. O(n + m).
 *
 * @param a - The first map.
 * @param b - The second map.
 * @param resolve - Gets `(valueA, valueB, key)` for each shared key, and gives the value to store.
 * @returns A new Map with the keys of both.
 * @keywords combine Maps and resolve conflicts, add up counts, unionWith, mergeWithKey
 * @example
 * maps.mergeWith(new Map([['oat', 2]]), new Map([['rye', 1], ['oat', 5]]), (x, y) => x + y);
 * // => new Map([['oat', 7], ['rye', 1]])
 */
export function mergeWith<K = any, A = any, B = any, R = unknown>(
  a: MapLike<K, A>,
  b: MapLike<K, B>,
  resolve: (valueA: A, valueB: B, key: K) => R,
): Map<K, A | B | R> {
  assertMap('maps.mergeWith', a, 'a');
  assertMap('maps.mergeWith', b, 'b');
  assertFunction('maps.mergeWith', resolve, 'resolve');

  const merged = new Map<K, A | B | R>(a);
  for (const [key, value] of b) {
    merged.set(key, merged.has(key) ? resolve(merged.get(key) as A, value, key) : value);
  }
  return merged;
}
