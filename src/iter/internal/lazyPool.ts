import type { Pool } from '../../internal/combinatorics/Pool';
import type { Reader } from '../../internal/iteration/Reader';

/** A pool that reads its source only as far as it is asked about, and keeps what it has read. */
export function lazyPool<T>(reader: Reader<T>): Pool<T> {
  const items: T[] = [];
  const has = (index: number): boolean => {
    while (index >= items.length) {
      const step = reader.read();
      if (!step) return false;
      items.push(step.value);
    }
    return true;
  };
  return { items, has };
}
