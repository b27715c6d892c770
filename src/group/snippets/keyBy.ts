import type { Keyed } from '../../internal/objects/Keyed';

/**
 * Indexes items by a key, in an object. Of the items that share a key, the last wins.
 *
 * Any string, number or symbol will do as a key, `__proto__` included.
 *
 * @example
 * keyBy([{ id: 'a' }, { id: 'b' }], (row) => row.id); // => { a: { id: 'a' }, b: { id: 'b' } }
 */
export function keyBy<T, K extends PropertyKey>(
  items: Iterable<T>,
  getKey: (item: T, index: number) => K,
): Keyed<K, T> {
  const entries = Array.from(items, (item, index) => [getKey(item, index), item]);
  return Object.fromEntries(entries);
}
