import type { Comparator } from '../../internal/order/Comparator';

/** Orders indices as a stable sort would order their items, so that no two of them tie. */
export function rankIndices<T>(array: readonly T[], cmp: Comparator<T>): Comparator<number> {
  return (a, b) => cmp(array[a], array[b]) || a - b;
}
