import { toKeys } from '../../internal/snippets/toKeys';

/**
 * Gives a copy of nested objects, arrays and Maps without the value at a path. The later items of an array move up.
 *
 * A path is an array of keys, or a string such as `'fields[0].crop'`, whose syntax is not checked. The objects on it are
 * copied even if it leads nowhere, and what is off it is shared.
 *
 * @example
 * removeIn({ crops: ['oat', 'rye', 'corn'] }, 'crops[1]'); // => { crops: ['oat', 'corn'] }
 */
export function removeIn<T extends object>(object: T, path: string | readonly PropertyKey[]): T {
  const remove = (node: unknown, [key, ...rest]: readonly PropertyKey[]): unknown => {
    if (key === undefined || typeof node !== 'object' || node === null) return node;
    if (node instanceof Date || node instanceof Set) return node;
    if (Array.isArray(node)) {
      const index = String(typeof key === 'number' && key < 0 ? key + node.length : key);
      if (rest.length === 0) return [...node].filter((_, at) => String(at) !== index);
      return Array.from(node, (item, at) => (String(at) === index ? remove(item, rest) : item));
    }
    if (node instanceof Map) {
      const map = new Map(node);
      if (rest.length === 0) map.delete(key);
      else if (map.has(key)) map.set(key, remove(map.get(key), rest));
      return map;
    }
    const copy = Object.setPrototypeOf({ ...node }, Object.getPrototypeOf(node));
    if (rest.length === 0) delete copy[key];
    else if (Object.hasOwn(copy, key)) copy[key] = remove(copy[key], rest);
    return copy;
  };
  return remove(object, toKeys(path)) as T;
}
