import { splitPath } from '../../internal/names/splitPath';

/**
 * Makes a function that reads a property, or follows a path, and gives `undefined` where that leads nowhere.
 *
 * `path` is a name, a path such as `'fields[0].crop'`, or an array of keys. A name with a dot in it is a path only
 * where the item has no such property. A Map gives its entry if it has one, a negative index counts from the end of an
 * array, and nothing of `Object.prototype` is read.
 *
 * @example
 * [{ field: { crop: 'oat' } }, {}].map(property('field.crop')); // => ['oat', undefined]
 */
export function property(path: PropertyKey | readonly PropertyKey[]): (item: unknown) => unknown {
  function read(item: unknown, key: PropertyKey): unknown {
    if (item instanceof Map && item.has(key)) return item.get(key);
    if (Array.isArray(item) && typeof key === 'number' && key < 0) return item.at(key);
    if (item == null || (key in Object.prototype && !Object.hasOwn(item, key))) return undefined;
    return (item as Record<PropertyKey, unknown>)[key];
  }

  const keys = typeof path === 'string' ? (splitPath(path) ?? [path]) : [path].flat();
  return (item) => {
    const value = typeof path === 'string' ? read(item, path) : undefined;
    return value === undefined ? keys.reduce(read, item) : value;
  };
}
