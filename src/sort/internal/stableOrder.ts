import type { Comparator } from '../../internal/order/Comparator';

/**
 * The indices of values in stable order. `cmp` sees `undefined` too, and is only asked whether an earlier value
 * goes after a later one, so even `(a, b) => a > b` works.
 */
export function stableOrder<T>(values: readonly T[], cmp: Comparator<T>): number[] {
  const swaps = (earlier: number, later: number): boolean => cmp(values[earlier]!, values[later]!) > 0;
  return [...values.keys()].sort((a, b) => ((a < b ? swaps(a, b) : !swaps(b, a)) ? 1 : -1));
}
