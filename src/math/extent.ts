import { assertIterable } from '../internal/checks/assertIterable';
import { beats } from './internal/beats';

/**
 * Finds the smallest and the largest item in one pass.
 *
 * It gives what {@link min} and {@link max} give, and suits an input that can be read only once. Missing values are
 * skipped. O(n).
 *
 * @param items - The items to span.
 * @returns `[min, max]`, or `undefined` when no item is left after skipping.
 * @example
 * extent([4, NaN, -2, 9]); // => [-2, 9]
 * extent([null]); // => undefined
 */
export function extent<T>(items: Iterable<T>): [min: NonNullable<T>, max: NonNullable<T>] | undefined {
  assertIterable('extent', items);
  let smallest: NonNullable<T> | undefined;
  let largest: NonNullable<T> | undefined;

  for (const item of items) {
    if (beats('extent', item, smallest, -1)) smallest = item!;
    if (beats('extent', item, largest, 1)) largest = item!;
  }
  return smallest === undefined ? undefined : [smallest, largest!];
}
