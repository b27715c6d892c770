// Skips the unwanted keys where the plain body deletes them from a copy. Deleting turns an object into a slow
// dictionary, so this is about twice as fast on a small record, and so is reading the result.
import { setOwn } from '../../internal/objects/setOwn';

/** Up to this many keys, looking through them is quicker than making a Set. */
export const MAX_SCANNED = 16;

export function areAllStrings(keys: readonly unknown[]): keys is string[] {
  return keys.every((key) => typeof key === 'string');
}

export function fastOmit(object: Record<PropertyKey, unknown>, keys: readonly string[]): object {
  const lookup = keys.length > MAX_SCANNED ? new Set(keys) : undefined;
  const rest = {};

  for (const key in object) {
    if (!Object.prototype.hasOwnProperty.call(object, key)) continue;
    if (!(lookup ? lookup.has(key) : isAmong(key, keys))) setOwn(rest, key, object[key]);
  }
  for (const symbol of Object.getOwnPropertySymbols(object)) {
    if (Object.prototype.propertyIsEnumerable.call(object, symbol)) setOwn(rest, symbol, object[symbol]);
  }
  return rest;
}

function isAmong(key: string, keys: readonly string[]): boolean {
  for (let index = 0; index < keys.length; index++) if (keys[index] === key) return true;
  return false;
}
