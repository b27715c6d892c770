import { assertKey } from '../internal/checks/kinds';
import type { Keyed } from '../internal/objects/Keyed';
import { assertMap } from './internal/assertMap';
import type { MapLike } from './internal/types';

/**
 * Turns a map's entries into the properties of a plain object.
 *
 * Any key is safe, `__proto__` included. As in every object, number keys become strings, so `1` and `'1'` fall
 * together, and integer-like keys are listed first. Nested maps stay maps. O(n).
 *
 * @param map - A map whose keys are strings, numbers or symbols.
 * @returns An object with the normal prototype.
 * @throws A `TypeError` for a key that would become `[object Object]`.
 * @keywords Map to object, Map to record, Map to JSON, Object.fromEntries
 * @example
 * maps.toObject(new Map([['x', 3], ['y', 4]])); // => { x: 3, y: 4 }
 */
export function toObject<K extends PropertyKey = string, V = any>(map: MapLike<K, V>): Keyed<K, V> {
  assertMap('maps.toObject', map);
  for (const [key] of map) assertKey('maps.toObject', key, 'name the keys with maps.mapKeys');

  return Object.fromEntries(map) as Record<K, V>;
}
