import { assertIterable } from '../internal/checks/collections';
import { typeError } from '../internal/errors/errors';
import { fromUnits, toUnits } from './internal/units';

/** No feasible count of numbers below this can add up to an overflow. */
const HUGE = 1e280;

/**
 * Adds numbers exactly, and rounds once at the end.
 *
 * The result is the number nearest to the true sum, whatever the order of the items, and even where a running total
 * would overflow. `NaN`, or both infinities, give `NaN`. It is slower than adding with `+`, as {@link sum} does.
 * O(n).
 *
 * @param items - The numbers to add.
 * @returns The total. A zero total is 0, never -0, and so is that of no items.
 * @throws A `TypeError` for an item that is not a number.
 * @keywords exact sum, floating point error, fsum, Kahan, compensated sum
 * @example
 * sumPrecise(Array(10).fill(0.1)); // => 1
 * sumPrecise([1e308, 1e308, 0.5, -1e308, -1e308]); // => 0.5
 */
export function sumPrecise(items: Iterable<number>): number {
  assertIterable('sumPrecise', items);

  const partials: number[] = [];
  let partialCount = 0;
  let units = 0n;
  let nonFinite = 0;
  let index = 0;
  for (const item of items) {
    if (typeof item !== 'number') {
      throw typeError('sumPrecise', `the value at index ${index} must be a number`, item);
    }
    if (Math.abs(item) < HUGE) partialCount = addExactly(partials, partialCount, item);
    else if (Number.isFinite(item)) units += toUnits(item);
    else nonFinite += item;
    index++;
  }
  if (nonFinite !== 0) return nonFinite;
  for (const partial of partials.slice(0, partialCount)) units += toUnits(partial);
  return units < 0n ? -fromUnits(-units) : fromUnits(units);
}

/**
 * Adds a value to a sum that is held as the first `count` partials, and gives their new count. Each rounding error
 * is kept as a partial, and since their bits never overlap, they stay few (Shewchuk's expansion).
 */
function addExactly(partials: number[], count: number, value: number): number {
  let kept = 0;
  for (let index = 0; index < count; index++) {
    const partial = partials[index]!;
    const rounded = value + partial;
    const error =
      Math.abs(value) < Math.abs(partial) ? value - (rounded - partial) : partial - (rounded - value);
    if (error !== 0) partials[kept++] = error;
    value = rounded;
  }
  partials[kept] = value;
  return kept + 1;
}
