import { assertIterable } from '../internal/checks/collections';
import { neighboursAt } from './internal/neighboursAt';
import { readNumbers } from './internal/readNumbers';

/**
 * Gives the middle one of some numbers, or the midpoint of the middle two.
 *
 * The input need not be sorted. One `NaN` makes the median `NaN`. O(n log n) at worst.
 *
 * @param items - The numbers, in any order.
 * @returns The median, or `undefined` for no items.
 * @throws A `TypeError` for an item that is not a number.
 * @keywords middle value, 50th percentile, p50
 * @example
 * median([100, 9, 10]); // => 10
 * median([4, 1, 3, 2]); // => 2.5
 */
export function median(items: Iterable<number>): number | undefined {
  assertIterable('median', items);
  const numbers = readNumbers('median', items);

  if (numbers.length === 0) return undefined;
  if (numbers.includes(NaN)) return NaN;
  const [lower, upper] = neighboursAt(numbers, (numbers.length - 1) / 2);
  // Halving first would lose the smallest numbers, and adding first can overflow for the largest.
  return Number.isFinite(lower + upper) ? (lower + upper) / 2 : lower / 2 + upper / 2;
}
