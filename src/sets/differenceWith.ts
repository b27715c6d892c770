import { assertIterable } from '../internal/checks/collections';
import { assertFunction } from '../internal/checks/kinds';
import { assertTwoInputs } from './internal/assertTwoInputs';

/**
 * Drops the items of one input that a function of your own matches with an item of the other.
 *
 * It is quadratic, O(n m). Prefer {@link differenceBy} wherever a key can stand for the item.
 *
 * @param a - The items to thin out.
 * @param b - What to remove. It may be of another type, such as patterns.
 * @param equal - Always gets an item of `a`, then one of `b`.
 * @returns The remaining items of `a` in their order, repeats included.
 * @keywords exclude by deep equality, subtract with a comparator, remove items that match patterns
 * @example
 * differenceWith(['a.js', 'b.md', 'c.ts'], ['.js', '.ts'], (file, end) => file.endsWith(end)); // => ['b.md']
 */
export function differenceWith<T = any, U = T>(
  a: Iterable<T>,
  b: Iterable<U>,
  equal: (a: T, b: U) => unknown,
): T[] {
  assertIterable('differenceWith', a, 'a');
  assertIterable('differenceWith', b, 'b');
  assertTwoInputs('differenceWith', equal, 'pass [...b, ...c]');
  assertFunction('differenceWith', equal, 'equal');

  const others = [...b];
  const kept: T[] = [];
  for (const item of a) {
    if (!others.some((other) => equal(item, other))) kept.push(item);
  }
  return kept;
}
