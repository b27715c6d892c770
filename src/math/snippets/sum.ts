/**
 * Adds up numbers, or bigints, from left to right. One `NaN` makes the total `NaN`, and no items give the number 0.
 *
 * @example
 * sum([1, 2, 3.5]); // => 6.5
 */
export function sum(items: Iterable<number>): number;
export function sum(items: Iterable<bigint>): bigint | 0;
export function sum(items: Iterable<number | bigint>): number | bigint {
  const values = [...items];
  const zero = typeof values[0] === 'bigint' ? 0n : 0;
  // `+` adds two bigints as it does two numbers, and throws on one of each.
  return values.reduce((total, value) => (total as number) + (value as number), zero);
}
