import { assertIterable } from '../internal/checks/collections';
import { assertInteger } from '../internal/checks/numbers';

/**
 * Cuts items in two at a position.
 *
 * An index beyond either end leaves one side empty. O(n).
 *
 * @param items - The items to cut.
 * @param index - Where the second part starts. A negative index counts from the end.
 * @returns `[before, rest]`.
 * @keywords cut at index, divide in two, take and drop
 * @example
 * splitAt(['a', 'b', 'c'], 1); // => [['a'], ['b', 'c']]
 * splitAt(['a', 'b', 'c'], -1); // => [['a', 'b'], ['c']]
 */
export function splitAt<T = any>(items: Iterable<T>, index: number): [before: T[], rest: T[]] {
  assertIterable('splitAt', items);
  assertInteger('splitAt', index);

  const before = [...items];
  const rest = before.splice(index);
  return [before, rest];
}
