import { assertFunction } from '../internal/checks/kinds';
import { renameKeys } from './internal/renameKeys';

/**
 * Renames the keys of every plain object in a value, by a rule of your own.
 *
 * It goes through plain objects, arrays and `process.env`, and copies them. Any other object (a Date, a Map, an instance
 * of a class) is passed on as it is, and a symbol key stays. Two keys of one object that get the same new key throw a
 * `TypeError`, since one value would be lost. Cycles and shared references keep their shape. For a change of case, {@link camelCaseKeys} and
 * {@link snakeCaseKeys} type their results. O(n).
 *
 * @param value - The data, as from `JSON.parse`.
 * @param fn - Gets `(value, key)`, the value first, as in {@link mapKeys}, and gives the new key.
 * @returns The data under its new keys. Types cannot follow a renaming, so name the result's: `mapKeysDeep<User>(…)`.
 * @keywords rename nested keys, transform keys recursively
 * @example
 * mapKeysDeep({ ID: 1, Rows: [{ KG: 4 }] }, (_, key) => key.toLowerCase()); // => { id: 1, rows: [{ kg: 4 }] }
 * mapKeysDeep({ id: 1, ID: 2 }, (_, key) => key.toLowerCase()); // => throws TypeError
 */
export function mapKeysDeep<R = unknown>(
  value: unknown,
  fn: (value: unknown, key: string) => PropertyKey,
): R {
  assertFunction('mapKeysDeep', fn);
  return renameKeys('mapKeysDeep', value, fn) as R;
}
