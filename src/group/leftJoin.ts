import type { PropertyName } from '../internal/names/PropertyName';
import { readerOf } from '../internal/names/readers';
import { hashJoin } from './internal/hashJoin';
import type { SecondName } from './internal/SecondName';

/**
 * Pairs every item of one input with its matches in another, or with `undefined` when it has none.
 *
 * In all else it is {@link innerJoin}: an item with several matches is in several pairs, and `null` keys match. To
 * join by two fields or by a Date, use {@link compositeKey}. A hash join: O(n + m) plus the number of pairs.
 *
 * @param a - The left items, all of which are in the result.
 * @param b - The right items.
 * @param getKeyA - Gives a left item's key, or names the property that holds it.
 * @param getKeyB - The same for a right item.
 * @returns `[left, right]` pairs, in the order of `a`, then of `b`.
 * @throws A `RangeError`, before building anything, when the pairs and their halves exceed 100 million items.
 * @keywords left outer join, sql join, lookup by id, enrich rows, vlookup
 * @example
 * leftJoin(['o', 'r'], ['rye', 'rice'], (letter) => letter, (grain) => grain[0]);
 * // => [['o', undefined], ['r', 'rye'], ['r', 'rice']]
 */
export function leftJoin<A = any, B = any, const P = keyof A, const Q = SecondName<B, P>, K = unknown>(
  a: Iterable<A>,
  b: Iterable<B>,
  getKeyA: ((item: A, index: number) => K) | PropertyName<A, P>,
  getKeyB: ((item: B, index: number) => K) | PropertyName<B, Q>,
): [left: A, right: B | undefined][] {
  if (typeof getKeyA !== 'function') getKeyA = readerOf<K>('leftJoin', getKeyA);
  if (typeof getKeyB !== 'function') getKeyB = readerOf<K>('leftJoin', getKeyB);

  return hashJoin('leftJoin', a, b, getKeyA, getKeyB, [undefined]);
}
