import { isPlain } from '../../internal/values/shapes';
import { pairOff } from './pairOff';
import { propertiesOf } from './propertiesOf';
import { sameLeaf } from './sameLeaf';

/**
 * Tells whether a value has everything that a pattern has, and perhaps more.
 *
 * A plain object in the pattern matches in part, at any depth, and may name the entries of a Map. An array matches one in
 * which each of its items has a match of its own, in any order. Everything else must be equal: Dates, Maps and Sets by
 * their contents, and any other object by identity. A cycle in the pattern can overflow the stack.
 *
 * @example
 * isMatch({ soil: { ph: 6, wet: true }, tags: ['north', 'flat'] }, { soil: { wet: true }, tags: ['flat'] }); // => true
 */
export function isMatch(value: unknown, pattern: unknown): boolean {
  return isPlain(pattern) ? hasAll(Object(value), pattern) : fits(pattern, value);
}

function hasAll(object: object, wanted: Record<PropertyKey, unknown>): boolean {
  return Reflect.ownKeys(wanted).every((key) => {
    if (object instanceof Map && object.has(key)) return fits(wanted[key], object.get(key));
    // A getter of a class counts, but not what every object inherits.
    const isThere = key in Object.prototype ? Object.hasOwn(object, key) : key in object;
    return isThere && fits(wanted[key], Reflect.get(object, key));
  });
}

function fits(wanted: unknown, part: unknown): boolean {
  if (Array.isArray(wanted)) return Array.isArray(part) && pairOff(wanted, part, fits);
  if (!isPlain(wanted)) return sameData(wanted, part);
  if (typeof part !== 'object' || part === null || Array.isArray(part)) return false;
  return Reflect.ownKeys(wanted).length === 0 ? isPlain(part) : hasAll(part, wanted);
}

/** A Map in the pattern must match whole, and so must all that it holds. */
function sameData(a: unknown, b: unknown): boolean {
  if (a instanceof Map && b instanceof Map) {
    return a.size === b.size && [...a].every(([key, value]) => b.has(key) && sameData(value, b.get(key)));
  }
  if (Array.isArray(a) && Array.isArray(b)) return sameData(new Map(a.entries()), new Map(b.entries()));
  return isPlain(a) && isPlain(b) ? sameData(propertiesOf(a), propertiesOf(b)) : sameLeaf(a, b);
}
