import { assertTest } from '../internal/checks/kinds';
import { assertMap } from './internal/assertMap';
import type { MapLike } from './internal/types';

/**
 * Tells whether at least one entry passes a test.
 *
 * Unlike in {@link some}, the test is required, and gets `(value, key)` in place of an entry and its index. It stops
 * at the first entry that passes. To get that entry, use {@link maps.findEntry}. O(n).
 *
 * @param map - The entries to test.
 * @param test - Gets `(value, key)`.
 * @returns `false` when none passes, and so for an empty map.
 * @example
 * maps.some(new Map([['oat', 4], ['rye', 0]]), (stock) => stock === 0); // => true
 */
export function some<K = any, V = any>(map: MapLike<K, V>, test: (value: V, key: K) => unknown): boolean {
  assertMap('maps.some', map);
  assertTest('maps.some', test);

  for (const [key, value] of map) if (test(value, key)) return true;
  return false;
}
