/**
 * Tells whether a value is anything but a primitive, so arrays and functions count too.
 *
 * For a record of keys and values alone, use {@link isPlainObject}.
 *
 * @param value - The value to test.
 * @returns Whether it can have properties of its own.
 * @keywords not primitive, is reference type, typeof object, isObjectType
 * @example
 * [{}, [], Math.max, null, 'oat'].map(isObject); // => [true, true, true, false, false]
 */
export function isObject(value: unknown): value is object {
  return (typeof value === 'object' && value !== null) || typeof value === 'function';
}
