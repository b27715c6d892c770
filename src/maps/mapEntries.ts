import { assertEntry } from '../internal/checks/collections';
import { assertFunction } from '../internal/checks/kinds';
import { assertMap } from './internal/assertMap';
import type { MapLike } from './internal/types';

/**
 * Transforms keys and values together.
 *
 * For the properties of an object, use {@link mapEntries}. When two entries get the same key, the later value wins,
 * at the earlier position. O(n).
 *
 * @param map - The entries to transform.
 * @param fn - Gets `(value, key)`, and gives the new `[key, value]` pair.
 * @returns A new Map, in the input's order.
 * @example
 * maps.mapEntries(new Map([['port', '80']]), (value, key) => [`--${key}`, Number(value)]); // => new Map([['--port', 80]])
 */
export function mapEntries<K = any, V = any, L = unknown, W = unknown>(
  map: MapLike<K, V>,
  fn: (value: V, key: K) => readonly [L, W],
): Map<L, W> {
  assertMap('maps.mapEntries', map);
  assertFunction('maps.mapEntries', fn);

  const result = new Map<L, W>();
  for (const [key, value] of map) {
    const entry = fn(value, key);
    assertEntry('maps.mapEntries', entry);
    result.set(entry[0], entry[1]);
  }
  return result;
}
