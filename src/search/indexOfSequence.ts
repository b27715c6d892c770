import { asArray } from '../internal/iteration/asArray';
import { assertInteger } from '../internal/checks/assertInteger';
import { assertIterable } from '../internal/checks/assertIterable';
import { sameValueZero } from '../internal/values/sameValueZero';
import { searchForward } from './internal/searchForward';

/**
 * Finds where a run of items first occurs: `String#indexOf` for any iterable.
 *
 * It never goes back in the input (Knuth-Morris-Pratt), so it reads a stream once and only as far as the match
 * ends. `NaN` matches `NaN`. O(n + m) time and O(m) memory for a pattern of m items.
 *
 * @param items - The items to search.
 * @param pattern - The run to look for. An empty one is found at `from`, or at the end if that comes first.
 * @param from - The first index at which the run may start. A negative one counts from the end.
 * @returns The index of the run's first item, or -1.
 * @example
 * indexOfSequence(Uint8Array.of(72, 13, 13, 10, 33), [13, 10]); // => 2
 * indexOfSequence([1, 2, 1, 2], [1, 2], 1); // => 2
 */
export function indexOfSequence<T>(items: Iterable<T>, pattern: Iterable<T>, from = 0): number {
  assertIterable('indexOfSequence', items);
  assertInteger('indexOfSequence', from, 'from');
  const wanted = asArray('indexOfSequence', pattern);
  if (wanted.length === 0) return clampPosition(items, from);

  // borders[i] is the length of the longest proper prefix of wanted[0..i] that also ends it.
  const borders = new Int32Array(wanted.length);
  const extend = (matched: number, item: T): number => {
    while (!sameValueZero(item, wanted[matched])) {
      if (matched === 0) return 0;
      matched = borders[matched - 1];
    }
    return matched + 1;
  };
  for (let index = 1; index < wanted.length; index++)
    borders[index] = extend(borders[index - 1], wanted[index]);

  let matched = 0;
  const completes = (item: T): boolean => (matched = extend(matched, item)) === wanted.length;
  const end = searchForward('indexOfSequence', items, completes, from);
  return end < 0 ? -1 : end - wanted.length + 1;
}

/** The position that `from` stands for, held between the start and the end of the items. */
function clampPosition(items: Iterable<unknown>, from: number): number {
  let read = 0;
  if (from !== 0) searchForward('indexOfSequence', items, () => ++read === from, 0);
  return from < 0 ? Math.max(read + from, 0) : read;
}
