import type { Cache } from './Cache';

/** Gives a cache a new capacity, and evicts what no longer fits. */
export function resizeCache<K, V>(cache: Cache<K, V>, capacity: number): void {
  cache.capacity = capacity;
  // An entry that is too heavy by itself goes in any case, so no other goes for its sake.
  for (let link = cache.first; link && cache.weigh && cache.weight > capacity;) {
    const { next } = link;
    if (link.weight! > capacity) cache.drop(link, 'evict');
    link = next;
  }
  while (cache.weight > capacity) cache.drop(cache.first!, 'evict');
}
