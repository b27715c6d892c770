import { assertRecord } from '../internal/objects/assertRecord';
import type { KeyText } from './internal/propertyTypes';

/**
 * Lists an object's own enumerable string keys: `Object.keys`, with a type that names them.
 *
 * Integer-like keys come first, in ascending order, and the rest in the order they were added. The type knows only
 * the declared keys, and an object may have more. O(n).
 *
 * @param object - The object to read. A `length` property does not make it an array.
 * @returns The keys, numbers among them as strings.
 * @keywords property names, list fields, Object.keys, typed keys, maps.Keys
 * @example
 * keys({ rye: 1, oat: 2, 7: 3 }); // => ['7', 'rye', 'oat']
 */
export function keys<T extends object>(object: T): KeyText<T>[] {
  assertRecord('keys', object, '[...map.keys()]');
  return Object.keys(object) as KeyText<T>[];
}
