/**
 * Whether a rounding function is the callback of `Array#map`, so that its precision is really an index.
 * @snippet omit
 */
export function isMapCall(number: number, index: number, mapped: ArrayLike<unknown> | undefined): boolean {
  return mapped?.[index] === number;
}
