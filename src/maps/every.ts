import { assertTest } from '../internal/checks/kinds';
import { assertMap } from './internal/assertMap';
import type { MapLike } from './internal/types';

/**
 * Tells whether all entries pass a test.
 *
 * Unlike in {@link every}, the test is required, and gets `(value, key)` in place of an entry and its index.
 * It stops at the first that fails. O(n).
 *
 * @param map - The entries to test.
 * @param test - Gets `(value, key)`.
 * @returns `true` when none fails, and so for an empty map.
 * @example
 * maps.every(new Map([[7, { id: 7 }]]), (row, id) => row.id === id); // => true
 */
export function every<K = any, V = any>(map: MapLike<K, V>, test: (value: V, key: K) => unknown): boolean {
  assertMap('maps.every', map);
  assertTest('maps.every', test);

  for (const [key, value] of map) if (!test(value, key)) return false;
  return true;
}
