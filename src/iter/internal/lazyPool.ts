import type { Pool } from '../../internal/combinatorics/Pool';

/** A pool that reads its source only as far as it is asked about, and keeps what it has read. */
export function lazyPool<T>(iterator: Iterator<T>): Pool<T> {
  const items: T[] = [];
  const has = (index: number): boolean => {
    while (index >= items.length) {
      const step = iterator.next();
      if (step.done) return false;
      items.push(step.value);
    }
    return true;
  };
  return { items, has };
}
