/**
 * Tells whether a value is a number, `NaN` and the infinities included.
 *
 * To rule those out, use `Number.isFinite`. A bigint, a string of digits and a boxed `new Number(1)` do not count.
 *
 * @param value - The value to test.
 * @returns Whether its type is `number`.
 * @keywords is numeric, typeof number, is float, check type
 * @example
 * [1.5, NaN, '2', 3n].filter(isNumber); // => [1.5, NaN]
 */
export function isNumber(value: unknown): value is number {
  return typeof value === 'number';
}
