/**
 * Tells whether a value is neither `null` nor `undefined`, and takes both out of its type.
 *
 * As a filter it keeps `0`, `''` and `false`, which a filter by `Boolean` loses. O(1).
 *
 * @param value - The value to test.
 * @returns Whether there is a value.
 * @keywords isNonNullish, isDefined, is present, not null, remove nulls
 * @example
 * [3, null, 0, undefined].filter(isNotNil); // => [3, 0]
 */
export function isNotNil<T>(value: T | null | undefined): value is NonNullable<T> {
  return value !== null && value !== undefined;
}
