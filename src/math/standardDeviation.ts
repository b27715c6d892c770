import { assertIterable } from '../internal/checks/collections';
import { assertNotNull } from '../internal/checks/options';
import { varianceOf } from './internal/varianceOf';

/**
 * Measures how spread out numbers are, in their own unit: the square root of their variance.
 *
 * It is as stable as {@link variance}. It overflows when numbers lie some 1e154 apart. `NaN` or an infinity makes it
 * `NaN`. O(n).
 *
 * @param items - The numbers to measure.
 * @param options - With `sample`, it divides by n - 1, as a spreadsheet's `STDEV` does.
 * @returns The standard deviation, or `undefined` for no items, or for a sample of one.
 * @throws A `TypeError` for an item that is not a number.
 * @keywords stdev, stddev, sigma, spread, pstdev
 * @example
 * standardDeviation([10, 20]); // => 5
 * standardDeviation([10, 20, 30], { sample: true }); // => 10
 */
export function standardDeviation(
  items: Iterable<number>,
  options: { readonly sample?: boolean } = {},
): number | undefined {
  assertIterable('standardDeviation', items);
  assertNotNull('standardDeviation', options);

  const variance = varianceOf('standardDeviation', items, options.sample);
  return variance === undefined ? undefined : Math.sqrt(variance);
}
