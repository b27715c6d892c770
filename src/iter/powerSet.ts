import { assertIterable } from '../internal/checks/collections';

/**
 * Yields every subset of the items, from the empty one to the whole.
 *
 * All the subsets of the items so far come before the next item is read, so the source may be endless. For those
 * of one size, use {@link iter.combinations}. The number of subsets is combinatorial, 2ⁿ; each costs O(n).
 *
 * @param items - The items to choose from. They are told apart by position.
 * @returns The subsets, each an array of its own in the input's order.
 * @keywords all subsets, all combinations, subsequences, every selection
 * @example
 * [...iter.powerSet('abc')].map((subset) => subset.join(''));
 * // => ['', 'a', 'b', 'ab', 'c', 'ac', 'bc', 'abc']
 */
export function powerSet<T = any>(items: Iterable<T>): IterableIterator<T[]> {
  assertIterable('iter.powerSet', items);

  return subsets(items);
}

function* subsets<T>(items: Iterable<T>): Generator<T[], void> {
  const known: T[] = [];
  yield [];
  for (const item of items) {
    // Count in binary over the earlier items, with the new one always chosen, until all are.
    const chosen = known.map(() => false);
    chosen.push(true);
    known.push(item);
    for (;;) {
      yield known.filter((_, index) => chosen[index]);
      const lowest = chosen.indexOf(false);
      if (lowest < 0) break;
      chosen.fill(false, 0, lowest);
      chosen[lowest] = true;
    }
  }
}
