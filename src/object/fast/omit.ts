// Skips the unwanted keys where the plain body deletes them from a copy. Deleting turns an object into a slow
// dictionary, so this is about twice as fast on a small record, and so is reading the result.
import { setOwn } from '../../internal/objects/setOwn';

/** Each property is looked for among the keys, so there must be few. */
export const MAX_SCANNED = 16;

export function areFewStrings(keys: readonly unknown[]): keys is string[] {
  return keys.length <= MAX_SCANNED && keys.every((key) => typeof key === 'string');
}

export function fastOmit(object: Record<PropertyKey, unknown>, keys: readonly string[]): object {
  const rest = {};

  for (const key in object) {
    if (!Object.prototype.hasOwnProperty.call(object, key)) continue;
    if (!keys.includes(key)) setOwn(rest, key, object[key]);
  }
  for (const symbol of Object.getOwnPropertySymbols(object)) {
    if (Object.prototype.propertyIsEnumerable.call(object, symbol)) setOwn(rest, symbol, object[symbol]);
  }
  return rest;
}
