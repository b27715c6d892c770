/**
 * Adds up a number, or a bigint, taken from each item. No items give the number 0.
 *
 * A missing field makes the total `NaN`, so write `row.kg ?? 0` where that is meant.
 *
 * @example
 * sumBy([{ kg: 2 }, { kg: 5 }], (sack) => sack.kg); // => 7
 */
export function sumBy<T>(items: Iterable<T>, getNumber: (item: T, index: number) => number): number;
export function sumBy<T>(items: Iterable<T>, getNumber: (item: T, index: number) => bigint): bigint | 0;
export function sumBy<T>(
  items: Iterable<T>,
  getNumber: (item: T, index: number) => number | bigint,
): number | bigint {
  const values = Array.from(items, getNumber);
  const zero = typeof values[0] === 'bigint' ? 0n : 0;
  // `+` adds two bigints as it does two numbers, and throws on one of each.
  return values.reduce((total, value) => (total as number) + (value as number), zero);
}
