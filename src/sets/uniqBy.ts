import { assertFunction } from '../internal/checks/assertFunction';
import { assertIterable } from '../internal/checks/assertIterable';
import { distinctBy } from './internal/distinctBy';

/**
 * Keeps the first item for each key, and drops the later ones.
 *
 * Keys are compared as in a `Set`, so a key that is a fresh array or object never matches another. O(n).
 *
 * @param items - The items, with repeats.
 * @param getKey - Gives the value that makes two items the same.
 * @returns The items that brought a new key, in the input's order.
 * @example
 * uniqBy(['Rye', 'oat', 'RYE'], (grain) => grain.toLowerCase()); // => ['Rye', 'oat']
 */
export function uniqBy<T>(items: Iterable<T>, getKey: (item: T, index: number) => unknown): T[] {
  assertIterable('uniqBy', items);
  assertFunction('uniqBy', getKey, 'getKey');
  return distinctBy([items], getKey);
}
