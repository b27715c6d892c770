/**
 * Whether an argument beyond a function's own may be the array that `Array#map` or `Array#reduce` gives its callback.
 * @snippet omit
 */
export function isCallbackArray(value: unknown): boolean {
  return Array.isArray(value);
}
