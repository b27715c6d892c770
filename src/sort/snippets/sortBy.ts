import { compare } from '../compare';

/**
 * Sorts items in ascending order of one or more keys, and gives a new array.
 *
 * Later keys break ties, missing keys go last, and equal items keep their order.
 *
 * @example
 * sortBy(['rye', 'corn', 'oat'], (grain) => grain.length); // => ['rye', 'oat', 'corn']
 */
export function sortBy<T>(items: Iterable<T>, ...getKeys: ((item: T, index: number) => unknown)[]): T[] {
  return Array.from(items, (item, index) => ({ item, keys: getKeys.map((getKey) => getKey(item, index)) }))
    .sort((a, b) => compare(a.keys, b.keys))
    .map(({ item }) => item);
}
