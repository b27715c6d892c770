import type { GetKey } from '../internal/names/GetKey';
import type { PropertyName } from '../internal/names/PropertyName';
import { readerOf } from '../internal/names/readerOf';
import { hashJoin } from './internal/hashJoin';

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
export function leftJoin<A, B, P extends PropertyKey = keyof A, Q extends PropertyKey = keyof B>(
  a: Iterable<A>,
  b: Iterable<B>,
  nameA: PropertyName<A, P>,
  keyB: PropertyName<B, Q> | GetKey<B>,
): [left: A, right: B | undefined][];
export function leftJoin<A, B, Q extends PropertyKey = keyof B>(
  a: Iterable<A>,
  b: Iterable<B>,
  getKeyA: GetKey<A>,
  nameB: PropertyName<B, Q>,
): [left: A, right: B | undefined][];
export function leftJoin<A, B, K>(
  a: Iterable<A>,
  b: Iterable<B>,
  getKeyA: (item: A, index: number) => K,
  getKeyB: (item: B, index: number) => K,
): [left: A, right: B | undefined][];
export function leftJoin<A, B, K>(
  a: Iterable<A>,
  b: Iterable<B>,
  getKeyA: GetKey<A, K> | PropertyName<A>,
  getKeyB: GetKey<B, K> | PropertyName<B>,
): [left: A, right: B | undefined][] {
  if (typeof getKeyA !== 'function')
    return leftJoin(a, b, readerOf<K>('leftJoin', getKeyA), getKeyB as GetKey<B, K>);
  if (typeof getKeyB !== 'function') return leftJoin(a, b, getKeyA, readerOf<K>('leftJoin', getKeyB));

  return hashJoin('leftJoin', a, b, getKeyA, getKeyB, [undefined]);
}
