import { readProperty } from './readProperty';

/** Follows keys as property names. A negative number counts from the end of an array. */
export function readPath(item: unknown, keys: readonly PropertyKey[]): unknown {
  let value = item;
  for (const key of keys) {
    value =
      Array.isArray(value) && typeof key === 'number' && key < 0 ? value.at(key) : readProperty(value, key);
  }
  return value;
}
