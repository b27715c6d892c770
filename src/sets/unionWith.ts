import { assertFunction } from '../internal/checks/assertFunction';
import { assertIterable } from '../internal/checks/assertIterable';
import { addUnlessEqual } from './internal/addUnlessEqual';

/**
 * Joins two inputs, dropping each item that a function of your own finds equal to one already kept.
 *
 * It is quadratic, O((n + m)²), so prefer {@link unionBy} wherever a key can stand for the item.
 *
 * @param a - The items that win a clash.
 * @param b - The items that fill the gaps.
 * @param equal - Gets a kept item, then a later one from either input.
 * @returns What is kept of `a`, then what is kept of `b`.
 * @example
 * unionWith([1, 5], [4.9, 7], (a, b) => Math.abs(a - b) < 0.5); // => [1, 5, 7]
 */
export function unionWith<T>(a: Iterable<T>, b: Iterable<T>, equal: (a: T, b: T) => unknown): T[] {
  assertIterable('unionWith', a, 'a');
  assertIterable('unionWith', b, 'b');
  assertFunction('unionWith', equal, 'equal');
  const kept: T[] = [];
  for (const item of a) addUnlessEqual(kept, item, equal);
  for (const item of b) addUnlessEqual(kept, item, equal);
  return kept;
}
