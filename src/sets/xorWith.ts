import { assertIterable } from '../internal/checks/collections';
import { assertFunction } from '../internal/checks/kinds';
import { assertTwoInputs } from './internal/assertTwoInputs';

/**
 * Finds the items of two inputs that a function of your own matches with nothing in the other input.
 *
 * It is quadratic, O((n + m)²). Prefer {@link xorBy} wherever a key can stand for the item.
 *
 * @param a - The input whose items come first.
 * @param b - The other input.
 * @param equal - Gets an item of `a`, then one of `b`. To drop repeats, it also gets two items of one input.
 * @returns The unmatched items, with no repeats.
 * @keywords symmetric difference with a comparator, in only one list by deep equality, symmetricDifferenceWith
 * @example
 * xorWith([1, 5], [4.9, 7, 7.1], (a, b) => Math.abs(a - b) < 0.5); // => [1, 7]
 */
export function xorWith<T = any>(a: Iterable<T>, b: Iterable<T>, equal: (a: T, b: T) => unknown): T[] {
  assertIterable('xorWith', a, 'a');
  assertIterable('xorWith', b, 'b');
  assertTwoInputs('xorWith', equal, 'use differenceWith on each');
  assertFunction('xorWith', equal, 'equal');

  const left = [...a];
  const right = [...b];
  const kept: T[] = [];
  const isNew = (item: T): boolean => !kept.some((earlier) => equal(earlier, item));
  for (const item of left) {
    if (!right.some((other) => equal(item, other)) && isNew(item)) kept.push(item);
  }
  for (const item of right) {
    if (!left.some((other) => equal(other, item)) && isNew(item)) kept.push(item);
  }
  return kept;
}
