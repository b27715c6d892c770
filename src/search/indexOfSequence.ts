import { assertIterable } from '../internal/checks/collections';
import { assertInteger } from '../internal/checks/numbers';
import { sameValueZero } from '../internal/values/sameValueZero';
import { fastIndexOfSequence } from './fast/indexOfSequence';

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
 * @keywords find subarray, contains sublist, byte pattern search, KMP, bytes.Index
 * @example
 * indexOfSequence(Uint8Array.of(72, 13, 13, 10, 33), [13, 10]); // => 2
 * indexOfSequence([1, 2, 1, 2], [1, 2], 1); // => 2
 */
export function indexOfSequence<T>(items: Iterable<T>, pattern: Iterable<T>, from = 0): number {
  assertIterable('indexOfSequence', items);
  assertIterable('indexOfSequence', pattern, 'pattern');
  assertInteger('indexOfSequence', from, 'from');

  if (from < 0) {
    const array: readonly T[] = Array.isArray(items) ? items : [...items];
    return indexOfSequence(array, pattern, Math.max(array.length + from, 0));
  }
  const wanted = [...pattern];
  if (wanted.length === 0 && from === 0) return 0;

  // borders[i] is the length of the longest proper prefix of wanted[0..i] that also ends it.
  const borders = [0];
  const extend = (matched: number, item: T): number => {
    while (matched > 0 && !sameValueZero(item, wanted[matched])) matched = borders[matched - 1]!;
    return sameValueZero(item, wanted[matched]) ? matched + 1 : 0;
  };
  for (const item of wanted.slice(1)) borders.push(extend(borders.at(-1)!, item));
  if (Array.isArray(items)) return fastIndexOfSequence(items, wanted.length, extend, from);

  let matched = 0;
  let read = 0;
  for (const item of items) {
    if (read++ >= from) matched = extend(matched, item);
    if (read >= from && matched === wanted.length) return read - matched;
  }
  return wanted.length === 0 ? read : -1;
}
