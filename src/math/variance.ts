import { assertIterable } from '../internal/checks/collections';
import { assertNotNull } from '../internal/checks/options';
import { varianceOf } from './internal/varianceOf';

/**
 * Measures how spread out numbers are, as their mean squared distance from the mean.
 *
 * It stays accurate when the numbers are large and close together, as timestamps are. `NaN` or an infinity makes it
 * `NaN`. O(n), in one pass that stores nothing.
 *
 * @param items - The numbers to measure.
 * @param options - With `sample`, it divides by n - 1, to estimate the variance of the population that the numbers
 * were drawn from.
 * @returns The variance, or `undefined` for no items, or for a sample of one.
 * @throws A `TypeError` for an item that is not a number.
 * @keywords spread, dispersion, pvariance, Welford
 * @example
 * variance([1, 3]); // => 1
 * variance([1, 3], { sample: true }); // => 2
 */
export function variance(
  items: Iterable<number>,
  options: { readonly sample?: boolean } = {},
): number | undefined {
  assertIterable('variance', items);
  assertNotNull('variance', options);

  return varianceOf('variance', items, options.sample);
}
