import { MISSING_RANK, rankOf } from '../internal/order/rankOf';
import { compareTemporal, TEMPORAL_RANK } from '../internal/order/temporal';
import { compareNested } from './internal/compareNested';

/**
 * The default order of every sort, minimum, binary search and sorted container.
 *
 * The order is total: booleans, then numbers and bigints by value, Dates, strings by code unit, arrays item by
 * item, and last the missing values: `NaN` or an invalid Date, then `null`, then `undefined`. An object whose
 * `valueOf()` gives a number or a bigint, as a date library's does, counts as that number. Temporal values of one
 * kind go by their own `compare`. O(1), or O(n) in the length of strings and arrays.
 *
 * @param a - The left value.
 * @param b - The right value.
 * @returns -1 when `a` goes first, 1 when `b` does, and 0 for a tie.
 * @throws A `TypeError` for any other value, which has no natural place.
 * @keywords default comparator, ascending, three-way comparison, cmp, spaceship
 * @example
 * compare(9, 10); // => -1
 * compare([1, 'b'], [1, 'a']); // => 1
 * ['a', null, 10, NaN, 9n, true].sort(compare); // => [true, 9n, 10, 'a', NaN, null]
 * compare({ valueOf: () => 5 }, 9); // => -1
 * compare({}, {}); // => throws TypeError
 */
export function compare(a: unknown, b: unknown): number {
  if (typeof a === 'number' && typeof b === 'number') {
    if (a < b) return -1;
    if (a > b) return 1;
    if (a === b) return 0;
  } else if (typeof a === 'string' && typeof b === 'string') {
    return a === b ? 0 : a < b ? -1 : 1;
  }
  return compareByRank(a, b);
}

/** Kept apart so that `compare` stays small enough for the engine to inline into a sort. */
function compareByRank(a: unknown, b: unknown): number {
  const rankA = rankOf('compare', a);
  const rankB = rankOf('compare', b);
  if (Math.max(rankA, rankB) === TEMPORAL_RANK) return compareTemporal(a, b);
  if (rankA !== rankB || rankA >= MISSING_RANK) return Math.sign(rankA - rankB);
  if (Array.isArray(a) && Array.isArray(b)) return compareNested(a, b, compare);
  const left = a!.valueOf();
  const right = b!.valueOf();
  return left < right ? -1 : left > right ? 1 : 0;
}
