/**
 * Tells whether a string, a collection or an object has nothing in it.
 *
 * An iterable is empty when it has no items; an iterator is asked for one, and closed. Any other value is empty when
 * it has no own enumerable string keys. That holds for `null` and `undefined`, and also for numbers, booleans and
 * Dates. The test for a missing value is {@link isNil}. O(1), or O(n) for the keys of an object.
 *
 * @param value - The value to look into.
 * @returns Whether it has no items, or no keys.
 * @keywords has no items, has no keys, empty object, isEmptyish, blank
 * @example
 * isEmpty(new Map()); // => true
 * isEmpty(' '); // => false
 * isEmpty({ length: 0 }); // => false
 */
export function isEmpty(value: unknown): boolean {
  if (value === null || value === undefined) return true;
  if (typeof value === 'string' || Array.isArray(value)) return value.length === 0;

  const object = typeof value === 'object' ? value : Object(value);
  if (!object[Symbol.iterator]) {
    for (const key in object) if (Object.prototype.hasOwnProperty.call(object, key)) return false;
    return true;
  }
  if (typeof object.size === 'number') return object.size === 0;
  const iterator = object[Symbol.iterator]();
  if (iterator.next().done) return true;
  iterator.return?.();
  return false;
}
