import { assertFunction } from '../internal/checks/assertFunction';
import { assertMap } from './internal/assertMap';
import type { MapLike } from './internal/types';

/**
 * Folds the entries into one result, from the first to the last.
 *
 * Unlike `Array#reduce`, it never starts from the first value: `initial` is always used. O(n).
 *
 * @param map - The entries to fold.
 * @param fn - Gets `(result, value, key)`, and gives the next result.
 * @param initial - The result before any entry.
 * @returns The last result, which is `initial` for an empty map.
 * @example
 * const coins = new Map([[20, 2], [5, 3]]);
 * maps.reduce(coins, (total, count, coin) => total + count * coin, 0); // => 55
 */
export function reduce<K, V, R>(map: MapLike<K, V>, fn: (result: R, value: V, key: K) => R, initial: R): R {
  assertMap('maps.reduce', map);
  assertFunction('maps.reduce', fn);
  let result = initial;
  for (const [key, value] of map) result = fn(result, value, key);
  return result;
}
