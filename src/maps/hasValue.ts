import { sameValueZero } from '../internal/values/sameValueZero';
import { assertMap } from './internal/assertMap';
import type { MapLike } from './internal/types';

/**
 * Tells whether some key holds a value: what `has` is for keys.
 *
 * `NaN` and a stored `undefined` are found too. O(n).
 *
 * @param map - The entries to search.
 * @param value - The value to look for. An object is matched by identity.
 * @returns `true` at the first match.
 * @keywords contains a value, containsValue, includes
 * @example
 * maps.hasValue(new Map([['ratio', NaN]]), NaN); // => true
 */
export function hasValue<V = any>(map: MapLike<unknown, V>, value: NoInfer<V>): boolean {
  assertMap('maps.hasValue', map);

  for (const [, stored] of map) if (sameValueZero(stored, value)) return true;
  return false;
}
