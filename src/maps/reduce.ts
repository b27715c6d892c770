import { assertFunction } from '../internal/checks/kinds';
import { typeError } from '../internal/errors/errors';
import { assertMap } from './internal/assertMap';
import type { EntryReducer } from './internal/EntryReducer';
import type { MapLike } from './internal/types';

/**
 * Folds the entries into one result, from the first to the last.
 *
 * The function gets `(result, value, key)`, where that of {@link reduce} gets a whole entry and its index. Without an
 * initial value it starts from the first value. O(n).
 *
 * @param map - The entries to fold.
 * @param fn - Gets `(result, value, key)`, and gives the next result.
 * @param initial - The result before any entry. An explicit `undefined` counts as one.
 * @returns The last result, which is `initial` for an empty map.
 * @throws A `TypeError` for an empty map with no initial value.
 * @example
 * const coins = new Map([[20, 2], [5, 3]]);
 * maps.reduce(coins, (total, count, coin) => total + count * coin, 0); // => 55
 * maps.reduce(coins, (total, count) => total + count); // => 5
 */
export function reduce<K = any, V = any, R = V>(map: MapLike<K, V>, fn: EntryReducer<K, V, R>, initial: R): R;
export function reduce<K = any, V = any>(map: MapLike<K, V>, fn: (result: V, value: V, key: K) => V): V;
export function reduce<K, V, R>(map: MapLike<K, V>, fn: (result: R, value: V, key: K) => R, initial: R): R;
export function reduce<K, V>(map: MapLike<K, V>, fn: (result: V, value: V, key: K) => V, initial?: V): V {
  assertMap('maps.reduce', map);
  assertFunction('maps.reduce', fn);

  let hasResult = arguments.length > 2;
  let result = initial as V;
  for (const [key, value] of map) {
    result = hasResult ? fn(result, value, key) : value;
    hasResult = true;
  }
  if (!hasResult) throw typeError('maps.reduce', 'an empty map needs an initial value', initial);
  return result;
}
