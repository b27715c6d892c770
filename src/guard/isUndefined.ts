/**
 * Tells whether a value is `undefined`. For `null` as well, use {@link isNil}.
 *
 * @param value - The value to test.
 * @returns Whether it is `undefined`.
 * @keywords not defined, is unset, is missing, isDefined
 * @example
 * [undefined, null, 0].map(isUndefined); // => [true, false, false]
 */
export function isUndefined(value: unknown): value is undefined {
  return value === undefined;
}
