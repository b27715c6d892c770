import { isPlain } from '../../internal/values/shapes';

/**
 * Renames the keys of every plain object in nested data. `fn` gets `(value, key)`, and gives the new key.
 *
 * Any other object, such as a Date or a Map, is shared. Two keys that become one throw. Symbol keys are dropped, and a
 * cycle overflows the stack.
 *
 * @example
 * mapKeysDeep({ ID: 1, Rows: [{ KG: 4 }] }, (_, key) => key.toLowerCase()); // => { id: 1, rows: [{ kg: 4 }] }
 */
export function mapKeysDeep<R = unknown>(
  value: unknown,
  fn: (value: unknown, key: string) => PropertyKey,
): R {
  if (Array.isArray(value)) return Array.from(value, (item) => mapKeysDeep(item, fn)) as R;
  if (!isPlain(value)) return value as R;

  const entries = Object.entries(value).map(([key, part]) => [fn(part, key), mapKeysDeep(part, fn)]);
  const renamed = Object.fromEntries(entries);
  if (Reflect.ownKeys(renamed).length < entries.length) {
    throw new TypeError('mapKeysDeep: two keys got the same new key');
  }
  return renamed;
}
