import { assertFunction } from '../internal/checks/assertFunction';
import { typeError } from '../internal/errors/typeError';
import { setOwn } from '../internal/objects/setOwn';
import { isMapLike } from '../internal/values/isMapLike';
import { isNamespace } from '../internal/values/isNamespace';
import { isObject } from '../internal/values/isObject';
import { isPlain } from '../internal/values/isPlain';
import { ownKeys } from './internal/ownKeys';

/**
 * Renames the keys of every plain object in a value, such as from an API's snake_case to camelCase.
 *
 * It goes through plain objects, arrays and `process.env`, and copies them. Any other object (a Date, a Map, an instance
 * of a class) is passed on as it is, and a symbol key stays. Two keys of one object that get the same new key throw a
 * `TypeError`, since one value would be lost. Cycles and shared references keep their shape. O(n).
 *
 * @param value - The data, as from `JSON.parse`.
 * @param fn - Gets `(value, key)`, the value first, as in {@link mapKeys}, and gives the new key.
 * @returns The data under its new keys. Types cannot follow a renaming, so name the result's: `mapKeysDeep<User>(…)`.
 * @keywords rename nested keys, camelize keys, snake case keys, convert an API response, transform keys recursively
 * @example
 * mapKeysDeep({ ID: 1, Rows: [{ KG: 4 }] }, (_, key) => key.toLowerCase()); // => { id: 1, rows: [{ kg: 4 }] }
 * mapKeysDeep({ id: 1, ID: 2 }, (_, key) => key.toLowerCase()); // => throws TypeError
 */
export function mapKeysDeep<R = unknown>(
  value: unknown,
  fn: (value: unknown, key: string) => PropertyKey,
): R {
  if (isMapLike(value)) throw typeError('mapKeysDeep', 'value must not be a Map', value, 'use maps.mapKeys');
  assertFunction('mapKeysDeep', fn);

  const copies = new Map<object, unknown[] | Record<PropertyKey, unknown>>();
  const copyOf = (part: unknown): unknown => {
    if (!isObject(part) || !(Array.isArray(part) || isPlain(part) || isNamespace(part))) return part;
    if (!copies.has(part)) copies.set(part, Array.isArray(part) ? [] : {});
    return copies.get(part);
  };
  const result = copyOf(value);

  // The loop also visits the copies that it adds.
  for (const [source, copy] of copies) {
    if (Array.isArray(copy)) {
      for (const item of source as unknown[]) copy.push(copyOf(item));
      continue;
    }
    for (const key of ownKeys(source)) {
      const part = source[key as never];
      const newKey = typeof key === 'symbol' ? key : fn(part, key);
      if (!['string', 'number', 'symbol'].includes(typeof newKey)) {
        throw typeError('mapKeysDeep', 'a new key must be a string, number or symbol', newKey);
      }
      if (Object.hasOwn(copy, newKey)) {
        throw typeError(
          'mapKeysDeep',
          'each key of an object must get a new key of its own',
          newKey,
          'it came twice',
        );
      }
      setOwn(copy, newKey, copyOf(part));
    }
  }
  return result as R;
}
