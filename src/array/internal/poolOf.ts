import type { Pool } from '../../internal/combinatorics/Pool';

export function poolOf<T>(items: readonly T[]): Pool<T> {
  return { items, has: (index) => index < items.length };
}
