import { assertIterable } from '../internal/checks/collections';
import { isSized } from '../internal/fast/sized';
import { hasCallbackArguments } from '../internal/names/callbackArguments';
import { fastDifference } from './fast/difference';

/**
 * Drops the items that any of the other inputs has.
 *
 * One copy elsewhere removes every copy here; to remove them one for one, use {@link differenceMultiset}. A Map
 * gives its entries, which never match: pass `map.keys()`, or use {@link maps.difference}. O(n) in the total number
 * of items.
 *
 * @param items - The items to thin out.
 * @param others - The collections of values to remove.
 * @returns The remaining items in their order, repeats included.
 * @keywords subtract arrays, not in the other list, exclude, except, set minus, missing from
 * @example
 * difference([1, 1, 2, 3, 4], [2], new Set([4, 5])); // => [1, 1, 3]
 */
export function difference<T = any>(items: Iterable<T>, ...others: readonly Iterable<T>[]): T[] {
  if (hasCallbackArguments(others)) return difference(items, ...others.slice(0, -2));
  assertIterable('difference', items);
  for (const other of others) assertIterable('difference', other, 'each input');
  if (others.every(isSized)) return fastDifference(items, others);

  const unwanted = new Set<T>();
  for (const other of others) {
    for (const value of other) unwanted.add(value);
  }
  const kept: T[] = [];
  for (const item of items) {
    if (!unwanted.has(item)) kept.push(item);
  }
  return kept;
}
