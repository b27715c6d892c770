import { fromUnits, toUnits } from '../internal/units';

/**
 * Adds numbers exactly, as bigints, and rounds once at the end. It is far slower than adding with `+`.
 *
 * The result is the number nearest to the true sum, whatever the order of the items, and even where a running total
 * would overflow. `NaN`, or both infinities, give `NaN`. A zero total is 0, never -0.
 *
 * @example
 * sumPrecise(Array(10).fill(0.1)); // => 1
 */
export function sumPrecise(items: Iterable<number>): number {
  let units = 0n;
  let nonFinite = 0;
  for (const item of items) {
    if (Number.isFinite(item)) units += toUnits(item);
    else nonFinite += item;
  }
  if (nonFinite !== 0) return nonFinite;
  return units < 0n ? -fromUnits(-units) : fromUnits(units);
}
