import { assertTest } from '../internal/checks/kinds';
import { assertMap } from './internal/assertMap';
import type { MapLike } from './internal/types';

/**
 * Counts the entries that pass a test.
 *
 * Unlike in {@link count}, the test is required, and gets `(value, key)` in place of an entry and its index. O(n).
 *
 * @param map - The entries to test.
 * @param test - Gets `(value, key)`. Each truthy result counts as one.
 * @returns A number from 0 to the map's size.
 * @example
 * maps.count(new Map([['/', 200], ['/a', 404], ['/b', 500]]), (status) => status >= 400); // => 2
 */
export function count<K = any, V = any>(map: MapLike<K, V>, test: (value: V, key: K) => unknown): number {
  assertMap('maps.count', map);
  assertTest('maps.count', test);

  let passed = 0;
  for (const [key, value] of map) if (test(value, key)) passed++;
  return passed;
}
