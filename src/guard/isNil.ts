/**
 * Tells whether a value is `null` or `undefined`, and narrows its type.
 *
 * The other falsy values (`0`, `''`, `false`, `NaN`) are not nil. O(1).
 *
 * @param value - The value to test.
 * @returns Whether it is one of the two.
 * @keywords isNullish, null or undefined, is missing, is None
 * @example
 * [null, undefined, 0, ''].map(isNil); // => [true, true, false, false]
 */
export function isNil(value: unknown): value is null | undefined {
  return value === null || value === undefined;
}
