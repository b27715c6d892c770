import { hashJoin } from './internal/hashJoin';

/**
 * Pairs the items of two inputs that have the same key.
 *
 * An item with several matches is in several pairs, and one with none is left out: {@link leftJoin} keeps it. Keys
 * are equal as in a Map, so unlike in SQL, `null` matches `null`. A hash join: O(n + m) plus the number of pairs.
 *
 * @param a - The left items.
 * @param b - The right items.
 * @param getKeyA - Gives a left item's key.
 * @param getKeyB - Gives a right item's key.
 * @returns `[left, right]` pairs, in the order of `a`, then of `b`.
 * @throws A `RangeError`, before building anything, when the pairs and their halves exceed 100 million items.
 * @example
 * const users = [{ id: 1 }, { id: 2 }];
 * const orders = [{ user: 2, kg: 5 }, { user: 3, kg: 1 }];
 * innerJoin(users, orders, (user) => user.id, (order) => order.user); // => [[{ id: 2 }, { user: 2, kg: 5 }]]
 */
export function innerJoin<A, B, K>(
  a: Iterable<A>,
  b: Iterable<B>,
  getKeyA: (item: A, index: number) => K,
  getKeyB: (item: B, index: number) => K,
): [left: A, right: B][] {
  return hashJoin('innerJoin', a, b, getKeyA, getKeyB, []);
}
