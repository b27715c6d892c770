import { adviceForAsync, typeError } from '../internal/errors/errors';
import { isOrdinary, kindOf } from '../internal/values/kindOf';

/**
 * Counts the items of an iterable, or the own enumerable string keys of an object.
 *
 * A string is counted by code point, and an iterator is used up. `length` is a key like any other. O(1) for an array
 * or a collection with a `size`, and otherwise O(n).
 *
 * @param value - What to count in. `null` and `undefined` have nothing.
 * @returns The count.
 * @throws A `TypeError` for what has neither items nor keys to count, such as a number, a Date or a promise.
 * @keywords length, len, count keys, number of properties, how many
 * @example
 * size({ oat: 4, rye: 2 }); // => 2
 * size(new Set([1, 1, 2])); // => 2
 * size('a🌾'); // => 2
 * size(null); // => 0
 */
export function size(value: object | string | null | undefined): number {
  if (value === null || value === undefined) return 0;
  if (Array.isArray(value)) return value.length;

  const object = Object(value);
  if (!object[Symbol.iterator]) {
    if (isOrdinary(value) && !object[Symbol.asyncIterator]) return Object.keys(object).length;
    if (kindOf(value) === 'Module') return Object.keys(object).length;
    throw typeError('size', 'value must be iterable or a plain object', value, adviceForAsync(value));
  }
  if (typeof object.size === 'number' && !Object.hasOwn(object, 'size')) return object.size;
  let count = 0;
  for (const iterator = object[Symbol.iterator](); !iterator.next().done;) count++;
  return count;
}
