/**
 * Tells whether a value is `null`. For `undefined` as well, use {@link isNil}.
 *
 * @param value - The value to test.
 * @returns Whether it is `null`.
 * @keywords null check, is None, isNonNull
 * @example
 * [null, undefined, 0].map(isNull); // => [true, false, false]
 */
export function isNull(value: unknown): value is null {
  return value === null;
}
