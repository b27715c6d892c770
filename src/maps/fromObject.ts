import { assertObject } from '../internal/checks/kinds';
import { typeError } from '../internal/errors/errors';

/**
 * Turns an object's properties into the entries of a Map.
 *
 * It takes what `Object.entries` lists: own, enumerable, string keys. Nested objects stay objects. A Map, an
 * array or another iterable is refused, since its contents are not what its properties say. O(n).
 *
 * @param object - The object to read.
 * @returns A Map with string keys, in the object's order.
 * @keywords object to Map, record to Map, convert a dictionary
 * @example
 * maps.fromObject({ width: 4, 10: 'ten' }); // => new Map([['10', 'ten'], ['width', 4]])
 */
export function fromObject<T extends object>(object: T): Map<string, T[Exclude<keyof T, symbol>]> {
  assertObject('maps.fromObject', object);
  if (Symbol.iterator in object) {
    throw typeError(
      'maps.fromObject',
      'object must not be iterable',
      object,
      'for entries, use new Map(entries)',
    );
  }

  return new Map(Object.entries(object));
}
