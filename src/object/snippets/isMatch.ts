import { isPlain } from '../../internal/values/shapes';
import { isEqual } from '../isEqual';
import { pairOff } from './pairOff';

/**
 * Tells whether a value has everything that a pattern has, and perhaps more.
 *
 * A plain object in the pattern matches in part, at any depth, and may name the entries of a Map. An array matches one in
 * which each of its items has a match of its own, in any order. Everything else must be equal: Dates, Maps and Sets by
 * their contents, and other built-ins by identity. A cycle in the pattern can overflow the stack.
 *
 * @example
 * isMatch({ soil: { ph: 6, wet: true }, tags: ['north', 'flat'] }, { soil: { wet: true }, tags: ['flat'] }); // => true
 */
export function isMatch(value: unknown, pattern: unknown): boolean {
  function fits(wanted: unknown, part: unknown): boolean {
    if (Array.isArray(wanted)) return Array.isArray(part) && pairOff(wanted, part, fits);
    if (!isPlain(wanted)) return isEqual(part, wanted);
    if (typeof part !== 'object' || part === null || Array.isArray(part)) return false;
    return Reflect.ownKeys(wanted).length === 0 ? isPlain(part) : hasAll(part, wanted);
  }

  function hasAll(object: object, wanted: Record<PropertyKey, unknown>): boolean {
    return Reflect.ownKeys(wanted).every((key) => {
      if (object instanceof Map && object.has(key)) return fits(wanted[key], object.get(key));
      const isThere = key in Object.prototype ? Object.hasOwn(object, key) : key in object;
      return isThere && fits(wanted[key], Reflect.get(object, key));
    });
  }

  return isPlain(pattern) ? hasAll(Object(value), pattern) : fits(pattern, value);
}
