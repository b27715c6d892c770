import { assertIterable } from '../internal/checks/collections';
import { assertFunction } from '../internal/checks/kinds';
import { assertTwoInputs } from './internal/assertTwoInputs';

/**
 * Joins two inputs, dropping each item that a function of your own finds equal to one already kept.
 *
 * It is quadratic, O((n + m)²). Prefer {@link unionBy} wherever a key can stand for the item.
 *
 * @param a - The items that win a clash.
 * @param b - The items that fill the gaps.
 * @param equal - Gets a kept item, then a later one from either input: the opposite order to lodash's.
 * @returns What is kept of `a`, then what is kept of `b`.
 * @keywords merge lists with a comparator, combine by deep equality, concat without similar items
 * @example
 * unionWith([1, 5], [4.9, 7], (a, b) => Math.abs(a - b) < 0.5); // => [1, 5, 7]
 */
export function unionWith<T = any>(a: Iterable<T>, b: Iterable<T>, equal: (a: T, b: T) => unknown): T[] {
  assertIterable('unionWith', a, 'a');
  assertIterable('unionWith', b, 'b');
  assertTwoInputs('unionWith', equal, 'pass [...b, ...c]');
  assertFunction('unionWith', equal, 'equal');

  const kept: T[] = [];
  for (const items of [a, b]) {
    for (const item of items) {
      if (!kept.some((earlier) => equal(earlier, item))) kept.push(item);
    }
  }
  return kept;
}
