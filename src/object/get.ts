import { ABSENT } from '../internal/paths/childAt';
import { pathKeys } from '../internal/paths/pathKeys';
import type { Path, ValueAt } from '../internal/paths/pathTypes';
import { descend } from './internal/descend';

/**
 * Reads the value at a path through objects, arrays, Maps and containers.
 *
 * Only own properties are read, so a path from untrusted input cannot reach `constructor` or a getter of a class.
 * A literal path gives a typed result. O(k) for k keys.
 *
 * A path is an array of keys, or a string such as `'fields[0].crop'`. In a string, an integer in brackets is a number
 * and every other key is a string, which matters to a Map. A negative number counts from the end of a list. Quote
 * a key that has a dot or a bracket in it: `'hosts["example.com"]'`.
 *
 * @param object - Where the path starts. Nothing is found in `null` or a primitive.
 * @param path - The keys to follow, or one number. A malformed string throws a `TypeError`.
 * @param fallback - Stands in for `undefined`, but not for `null`.
 * @returns The value, or else the fallback.
 * @keywords nested value, nested property, safe access, deep get, pathOr, dig, dot path
 * @example
 * const farm = { fields: [{ crop: 'oat' }, { crop: 'rye' }], prices: new Map([['oat', 3]]) };
 * get(farm, 'fields[-1].crop'); // => 'rye'
 * get(farm, ['prices', 'oat']); // => 3
 * get(farm, 'prices.corn', 0); // => 0
 * get(farm, 'constructor'); // => undefined
 */
export function get<T, const P extends Path>(object: T, path: P): ValueAt<T, P>;
export function get<T, const P extends Path, F>(
  object: T,
  path: P,
  fallback: F,
): Exclude<ValueAt<T, P>, undefined> | F;
export function get(object: unknown, path: Path, fallback?: unknown): unknown {
  const value = descend(object, pathKeys('get', path));
  return value === ABSENT || value === undefined ? fallback : value;
}
