import { assertIterable } from '../internal/checks/collections';
import { assertInitial } from '../internal/checks/habits';
import { assertFunction } from '../internal/checks/kinds';

/**
 * Folds items from left to right, and keeps the result of every step.
 *
 * For the last result alone, use {@link reduce}.
 * The initial value is not among the results. Have `fn` return a new object each time, or all the results will be
 * the same one. O(n).
 *
 * @param items - The items to fold.
 * @param fn - Gets the result so far, an item and its index, and gives the next result.
 * @param initial - The result to start from. Unlike in {@link reduce}, it cannot be left out.
 * @returns One result per item.
 * @keywords running total, accumulate, reductions, mapWithFeedback, prefix fold, itertools.accumulate
 * @example
 * scan([-20, 50, -5], (balance, change) => balance + change, 100); // => [80, 130, 125]
 */
export function scan<T = any, R = unknown>(
  items: Iterable<T>,
  fn: (result: R, item: T, index: number) => R,
  initial: R,
): R[] {
  assertIterable('scan', items);
  assertFunction('scan', fn);
  assertInitial('scan', arguments.length);

  const results: R[] = [];
  let result = initial;
  for (const item of items) {
    result = fn(result, item, results.length);
    results.push(result);
  }
  return results;
}
