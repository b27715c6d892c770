import type { Keyed } from '../../internal/objects/Keyed';

/**
 * Collects the items that share a key into an object of arrays, each in the input's order.
 *
 * Any string, number or symbol will do as a key, `__proto__` and `constructor` included.
 *
 * @example
 * groupBy(['oat', 'rye', 'corn'], (grain) => grain.length); // => { 3: ['oat', 'rye'], 4: ['corn'] }
 */
export function groupBy<T, K extends PropertyKey>(
  items: Iterable<T>,
  getKey: (item: T, index: number) => K,
): Keyed<K, T[]> {
  // With no prototype, no key is taken already.
  const groups: Record<K, T[]> = Object.create(null);
  let index = 0;
  for (const item of items) {
    const key = getKey(item, index++);
    (groups[key] ??= []).push(item);
  }
  return { ...groups };
}
