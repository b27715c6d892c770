import { asArray } from '../internal/iteration/asArray';
import { assertIterable } from '../internal/checks/assertIterable';
import { pickShared } from './internal/pickShared';

/**
 * Finds the values that every input has.
 *
 * The last input is read whole, and each earlier one only until all the candidates have turned up in it. To keep
 * the first input's repeats, use {@link retain}. O(n) in the total number of items.
 *
 * @param iterables - The inputs. The first one sets the order.
 * @returns Each shared value once, as the first input has it, and `[]` for no inputs.
 * @example
 * intersect([4, 2, 1, 2], [1, 2, 3], new Set([2, 1])); // => [2, 1]
 */
export function intersect<T>(...iterables: readonly Iterable<T>[]): T[] {
  for (const iterable of iterables) assertIterable('intersect', iterable, 'each input');
  if (iterables.length === 0) return [];
  const last = asArray('intersect', iterables[iterables.length - 1]);
  // A lone input is intersected with itself, which drops its repeats.
  let shared = pickShared(iterables.at(-2) ?? last, last);
  for (let input = iterables.length - 3; input >= 0; input--) shared = pickShared(iterables[input], shared);
  return shared;
}
