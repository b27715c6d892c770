import { compare } from '../compare';

/**
 * Sorts items into a new array, in ascending order of one or more keys. Each key is computed once per item.
 *
 * Missing keys go last, and ties keep the input's order.
 *
 * @param getKeys - Functions, one by one. Later keys break ties, and with none the items themselves are sorted.
 * @example
 * sortBy(['rye', 'corn', 'oat'], (grain) => grain.length); // => ['rye', 'oat', 'corn']
 */
export function sortBy<T>(items: Iterable<T>, ...getKeys: ((item: T, index: number) => unknown)[]): T[] {
  if (getKeys.length === 0) return sortBy(items, (item) => item);

  return Array.from(items, (item, index) => ({ item, keys: getKeys.map((getKey) => getKey(item, index)) }))
    .sort((a, b) => compare(a.keys, b.keys))
    .map(({ item }) => item);
}
