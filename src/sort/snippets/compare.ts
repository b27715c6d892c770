import { missingRank } from '../../internal/order/missing';

/**
 * Orders two values of one kind: booleans, numbers, bigints, Dates, strings by code unit, or arrays of those, item by
 * item. Missing values go last. Other objects and mixed kinds get no useful order, and a cycle overflows the stack.
 *
 * @returns -1 when `a` goes first, 1 when `b` does, and 0 for a tie.
 * @example
 * [10, null, NaN, 9].sort(compare); // => [9, 10, NaN, null]
 * compare([1, 'b'], [1, 'a']); // => 1
 */
export function compare(a: unknown, b: unknown): number {
  if (missingRank(a) > 0 || missingRank(b) > 0) return Math.sign(missingRank(a) - missingRank(b));
  if (!Array.isArray(a) || !Array.isArray(b)) return a! < b! ? -1 : a! > b! ? 1 : 0;

  for (let index = 0; index < Math.min(a.length, b.length); index++) {
    const order = compare(a[index], b[index]);
    if (order !== 0) return order;
  }
  return Math.sign(a.length - b.length);
}
