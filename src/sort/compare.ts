import { ARRAY_RANK, MISSING_RANK, rankOf } from '../internal/order/rankOf';

/**
 * The default order of every sort, minimum, binary search and sorted container.
 *
 * The order is total: booleans, then numbers and bigints by value, Dates, strings by code unit, arrays item by
 * item, and last the missing values: `NaN` or an invalid Date, then `null`, then `undefined`. Any other value
 * has no natural place, and throws a `TypeError`. O(1), or O(n) in the length of strings and arrays.
 *
 * @param a - The left value.
 * @param b - The right value.
 * @returns -1 when `a` goes first, 1 when `b` does, and 0 for a tie.
 * @example
 * compare(9, 10); // => -1
 * compare([1, 'b'], [1, 'a']); // => 1
 * ['a', null, 10, NaN, 9n, true].sort(compare); // => [true, 9n, 10, 'a', NaN, null]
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

function compareByRank(a: unknown, b: unknown): number {
  const rank = rankOf('compare', a);
  const rankOfB = rankOf('compare', b);
  if (rank !== rankOfB) return rank < rankOfB ? -1 : 1;
  if (rank >= MISSING_RANK) return 0;
  if (rank === ARRAY_RANK) return compareArrays(a as unknown[], b as unknown[]);
  return (a as number) < (b as number) ? -1 : (a as number) > (b as number) ? 1 : 0;
}

/** Walks nested arrays with a stack of its own, so that depth cannot overflow the call stack. */
function compareArrays(a: unknown[], b: unknown[]): number {
  const parents: [unknown[], unknown[], number][] = [];
  let index = 0;
  for (;;) {
    if (index >= a.length || index >= b.length) {
      if (a.length !== b.length) return a.length < b.length ? -1 : 1;
      if (parents.length === 0) return 0;
      [a, b, index] = parents.pop()!;
      continue;
    }
    const left = a[index];
    const right = b[index++];
    if (!Array.isArray(left) || !Array.isArray(right)) {
      const order = compare(left, right);
      if (order !== 0) return order;
    } else if (left !== right) {
      // An endless descent repeats itself, so sooner or later it meets the array at half its depth.
      parents.push([a, b, index]);
      if (parents[parents.length >> 1][0] === left) throw new TypeError('compare: an array has a cycle');
      [a, b, index] = [left, right, 0];
    }
  }
}
