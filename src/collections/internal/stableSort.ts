import type { Comparator } from '../../internal/order/Comparator';

/** The items in the order of their keys. It sorts positions, as `Array#sort` never compares `undefined`. */
export function stableSort<T, K>(items: readonly T[], keys: readonly K[], compare: Comparator<K>): T[] {
  return keys
    .map((_, index) => index)
    .sort((a, b) => compare(keys[a], keys[b]))
    .map((index) => items[index]);
}
