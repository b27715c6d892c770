import type { PropertyName } from '../internal/names/PropertyName';
import { readerOf } from '../internal/names/readers';
import { hashJoin } from './internal/hashJoin';
import type { SecondName } from './internal/SecondName';

/**
 * Pairs the items of two inputs that have the same key.
 *
 * An item with several matches is in several pairs, and one with none is left out: {@link leftJoin} keeps it. Keys
 * are equal as in a Map, so unlike in SQL, `null` matches `null`. To join by two fields or by a Date, use
 * {@link compositeKey}. A hash join: O(n + m) plus the number of pairs.
 *
 * @param a - The left items.
 * @param b - The right items.
 * @param getKeyA - Gives a left item's key, or names the property that holds it.
 * @param getKeyB - The same for a right item.
 * @returns `[left, right]` pairs, in the order of `a`, then of `b`.
 * @throws A `RangeError`, before building anything, when the pairs and their halves exceed 100 million items.
 * @keywords sql join, match two lists by key, merge by id, correlate
 * @example
 * const users = [{ id: 1 }, { id: 2 }];
 * const orders = [{ user: 2, kg: 5 }, { user: 3, kg: 1 }];
 * innerJoin(users, orders, (user) => user.id, (order) => order.user); // => [[{ id: 2 }, { user: 2, kg: 5 }]]
 * innerJoin(users, orders, 'id', 'user').length; // => 1
 */
export function innerJoin<A = any, B = any, const P = keyof A, const Q = SecondName<B, P>, K = unknown>(
  a: Iterable<A>,
  b: Iterable<B>,
  getKeyA: ((item: A, index: number) => K) | PropertyName<A, P>,
  getKeyB: ((item: B, index: number) => K) | PropertyName<B, Q>,
): [left: A, right: B][] {
  if (typeof getKeyA !== 'function') getKeyA = readerOf<K>('innerJoin', getKeyA);
  if (typeof getKeyB !== 'function') getKeyB = readerOf<K>('innerJoin', getKeyB);

  return hashJoin('innerJoin', a, b, getKeyA, getKeyB, []);
}
