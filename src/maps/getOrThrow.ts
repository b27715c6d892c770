import { lookUpOr } from '../internal/containers/lookUpOr';
import { rangeError } from '../internal/errors/errors';
import { ABSENT } from './internal/absent';
import { assertMap } from './internal/assertMap';
import type { MapLike } from './internal/types';

/**
 * Reads the value of a key that must be there.
 *
 * The result's type needs no `!`. A stored `undefined` is returned like any other value, and an `LruMap` is not
 * refreshed. O(1) on a Map.
 *
 * @param map - The map to read.
 * @param key - The key to look up.
 * @returns The key's value.
 * @throws A `RangeError` that shows the key, when the map lacks it.
 * @keywords required key, must get, KeyError, get without undefined
 * @example
 * const ports = new Map([['http', 80]]);
 * maps.getOrThrow(ports, 'http'); // => 80
 * maps.getOrThrow(ports, 'ftp'); // => throws RangeError
 */
export function getOrThrow<K = any, V = any>(map: MapLike<K, V>, key: NoInfer<K>): V {
  assertMap('maps.getOrThrow', map);

  const value = lookUpOr(map, key, ABSENT);
  if (value === ABSENT) throw rangeError('maps.getOrThrow', 'key must be in the map', key);
  return value;
}
