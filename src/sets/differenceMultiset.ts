import { asArray } from '../internal/iteration/asArray';
import { assertIterable } from '../internal/checks/assertIterable';
import { keepWhere } from './internal/keepWhere';
import { matchCopies } from './internal/matchCopies';

/**
 * Subtracts one input from another when copies count: each copy in `b` removes one copy in `a`, the earliest left.
 *
 * What it removes is what {@link intersectMultiset} gives. O(n + m).
 *
 * @param a - The items to thin out.
 * @param b - The copies to remove. Any that `a` lacks are ignored.
 * @returns The remaining items of `a`, in their order.
 * @example
 * differenceMultiset([2, 2, 3, 2, 5], [2, 2, 7]); // => [3, 2, 5]
 */
export function differenceMultiset<T>(a: Iterable<T>, b: Iterable<T>): T[] {
  assertIterable('differenceMultiset', a, 'a');
  const isMatched = matchCopies(asArray('differenceMultiset', b));
  return keepWhere([a], (item) => !isMatched(item));
}
