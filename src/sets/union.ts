import { assertIterable } from '../internal/checks/collections';
import { isSized } from '../internal/fast/sized';
import { hasCallbackArguments } from '../internal/names/callbackArguments';
import { fastUnion } from './fast/uniq';

/**
 * Gathers the values that any input has.
 *
 * Repeats within one input are dropped too. A Map gives its entries, not its keys: to join Maps, use
 * {@link maps.merge}. O(n) in the total number of items.
 *
 * @param iterables - The inputs, read from left to right.
 * @returns Each value once, in first-seen order.
 * @keywords merge arrays without duplicates, combine unique, in either list, concat distinct
 * @example
 * union([3, 1, 3], [2, 1], new Set([4])); // => [3, 1, 2, 4]
 */
export function union<T = any>(...iterables: Iterable<T>[]): T[] {
  if (hasCallbackArguments(iterables)) return union(...iterables.slice(0, -2));
  for (const items of iterables) assertIterable('union', items, 'each input');
  if (iterables.every(isSized)) return fastUnion(iterables);

  const seen = new Set<T>();
  const kept: T[] = [];
  for (const items of iterables) {
    for (const item of items) {
      if (seen.has(item)) continue;
      seen.add(item);
      kept.push(item);
    }
  }
  return kept;
}
