/**
 * Tells whether a value is `true` or `false` itself, and not merely truthy or falsy.
 *
 * A boxed `new Boolean(false)` is an object, and does not count.
 *
 * @param value - The value to test.
 * @returns Whether it is one of the two.
 * @keywords is bool, true or false, typeof boolean, check type
 * @example
 * [false, 0, 'true', true].filter(isBoolean); // => [false, true]
 */
export function isBoolean(value: unknown): value is boolean {
  return typeof value === 'boolean';
}
