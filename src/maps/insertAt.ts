import { assertInteger } from '../internal/checks/numbers';
import { rangeError } from '../internal/errors/errors';
import { sameValueZero } from '../internal/values/sameValueZero';
import { assertMap } from './internal/assertMap';
import type { MapLike } from './internal/types';

/**
 * Copies a map with an entry placed at a position.
 *
 * It takes one key and its value, where {@link insertAt} takes any number of items. If the key is there
 * already, its old entry is taken out first, so the key moves. O(n).
 *
 * @param map - The entries to copy.
 * @param index - Where the entry goes: 0 is first, the map's size is last, and -1 is before the last entry.
 * @param key - The entry's key.
 * @param value - The entry's value.
 * @returns A new Map.
 * @throws A `RangeError` when the index is beyond either end.
 * @keywords add an entry at a position, move a key, prepend an entry
 * @example
 * maps.insertAt(new Map([['a', 1], ['c', 3]]), 1, 'b', 2); // => new Map([['a', 1], ['b', 2], ['c', 3]])
 */
export function insertAt<K = any, V = any>(map: MapLike<K, V>, index: number, key: K, value: V): Map<K, V> {
  assertMap('maps.insertAt', map);
  assertInteger('maps.insertAt', index);
  if (Math.abs(index) > map.size) {
    throw rangeError('maps.insertAt', `index must be from ${-map.size} to ${map.size}`, index);
  }

  const entries = [...map].filter(([other]) => !sameValueZero(other, key));
  entries.splice(index, 0, [key, value]);
  return new Map(entries);
}
