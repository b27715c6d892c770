import type { Keyed } from '../../internal/objects/Keyed';

/**
 * Counts how many items have each key. A key that no item has is absent, not 0.
 *
 * Any string, number or symbol will do as a key, `__proto__` and `constructor` included.
 *
 * @example
 * countBy([1, 2, 3], (n) => (n % 2 ? 'odd' : 'even')); // => { odd: 2, even: 1 }
 */
export function countBy<T, K extends PropertyKey>(
  items: Iterable<T>,
  getKey: (item: T, index: number) => K,
): Keyed<K, number> {
  // With no prototype, no key is taken already.
  const counts: Record<K, number> = Object.create(null);
  let index = 0;
  for (const item of items) {
    const key = getKey(item, index++);
    counts[key] = (counts[key] ?? 0) + 1;
  }
  return { ...counts };
}
