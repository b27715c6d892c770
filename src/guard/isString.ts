/**
 * Tells whether a value is a string.
 *
 * A boxed `new String('')` is an object, and does not count.
 *
 * @param value - The value to test.
 * @returns Whether it is one. A union of literals keeps its literals.
 * @keywords is text, typeof string, check type
 * @example
 * ['oat', '', 7, null].filter(isString); // => ['oat', '']
 */
export function isString(value: unknown): value is string {
  return typeof value === 'string';
}
