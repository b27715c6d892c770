// How a property name that stands for a key function is read from an item.
import { typeError } from '../errors/errors';
import { hasOwn } from '../objects/ownKeys';
import { isMapLike } from '../values/shapes';
import { splitPath } from './splitPath';

/**
 * The function that a property name stands for. The caller's overload says what it returns.
 * @snippet omit
 */
export function readerOf<K = unknown>(caller: string, name: unknown): (item: unknown) => K {
  if (typeof name !== 'string' && typeof name !== 'number' && typeof name !== 'symbol') {
    throw typeError(caller, 'a key must be a function or a property name', name);
  }
  if (typeof name === 'string' && /[.[]/.test(name)) return pathReader(name) as (item: unknown) => K;
  return (item) => readProperty(item, name) as K;
}

/** Reads a name with a dot or a bracket in it: as that very name where an item has it, and otherwise as a path. */
export function pathReader(name: string): (item: unknown) => unknown {
  const keys = splitPath(name) ?? [name];
  return (item) => {
    const value = readProperty(item, name);
    return value !== undefined ? value : readPath(item, keys);
  };
}

/** Follows keys as property names. A negative number counts from the end of an array. */
export function readPath(item: unknown, keys: readonly PropertyKey[]): unknown {
  let value = item;
  for (const key of keys) {
    value =
      Array.isArray(value) && typeof key === 'number' && key < 0 ? value.at(key) : readProperty(value, key);
  }
  return value;
}

/** A Map's entry or a property. Getters of a class count, but what every object inherits is not data. */
export function readProperty(item: unknown, name: PropertyKey): unknown {
  if (isMapLike(item) && item.has(name)) return item.peek ? item.peek(name) : item.get(name);
  if (item == null || (name in Object.prototype && !hasOwn(Object(item), name))) return undefined;
  return item[name as never];
}
