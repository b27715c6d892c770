import { toKeys } from '../../internal/snippets/toKeys';

/**
 * Tells whether a path leads to an own property, an item or a Map entry, even one that holds `undefined`.
 *
 * A path is an array of keys, or a string such as `'fields[0].crop'`, whose syntax is not checked. A negative index
 * counts from the end.
 *
 * @example
 * has({ field: { crop: undefined } }, 'field.crop'); // => true
 */
export function has(object: unknown, path: string | readonly PropertyKey[]): boolean {
  let value = object;
  for (const key of toKeys(path)) {
    if (typeof value !== 'object' || value === null) return false;
    const name = Array.isArray(value) && typeof key === 'number' && key < 0 ? key + value.length : key;
    if (value instanceof Map ? !value.has(name) : !Object.hasOwn(value, name)) return false;
    value = value instanceof Map ? value.get(name) : Reflect.get(value, name);
  }
  return true;
}
