/**
 * Tells whether a value is a function of any kind: async functions, generator functions and classes count too.
 *
 * @param value - The value to test.
 * @returns Whether it is one. A function in a union keeps its own signature.
 * @keywords is callable, typeof function, is callback, check type
 * @example
 * [Math.max, Map, async () => 1, /oat/].map(isFunction); // => [true, true, true, false]
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- no signature covers classes too
export function isFunction(value: unknown): value is Function {
  return typeof value === 'function';
}
