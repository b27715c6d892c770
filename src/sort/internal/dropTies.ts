import type { Comparator } from '../../internal/order/Comparator';

/** The first item of each run of ties. */
export function dropTies<T>(sorted: readonly T[], cmp: Comparator<T>): T[] {
  const kept: T[] = [];
  for (const item of sorted) {
    if (kept.length === 0 || cmp(kept[kept.length - 1]!, item)) kept.push(item);
  }
  return kept;
}
