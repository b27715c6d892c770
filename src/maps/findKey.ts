import { assertTest } from '../internal/checks/kinds';
import { assertMap } from './internal/assertMap';
import type { MapLike } from './internal/types';

/**
 * Finds the key of the first entry that passes a test.
 *
 * It searches a map, where {@link findKey} searches an object. Where `undefined` can be a key, {@link maps.findEntry}
 * tells it from no match. O(n).
 *
 * @param map - The entries to search.
 * @param test - Gets `(value, key)`.
 * @returns The key, or `undefined` when none passes.
 * @example
 * maps.findKey(new Map([['w1', { busy: true }], ['w2', { busy: false }]]), (worker) => !worker.busy); // => 'w2'
 */
export function findKey<K = any, V = any>(
  map: MapLike<K, V>,
  test: (value: V, key: K) => unknown,
): K | undefined {
  assertMap('maps.findKey', map);
  assertTest('maps.findKey', test);

  for (const [key, value] of map) if (test(value, key)) return key;
  return undefined;
}
