import { assertIterable } from '../internal/checks/assertIterable';
import type { Comparator } from '../internal/order/Comparator';
import { withReaders } from '../internal/iteration/withReaders';
import { zipRows } from '../internal/iteration/zipRows';
import { compare } from './compare';
import { checkedOrder } from './internal/checkedOrder';

/**
 * Orders two sequences as a dictionary orders words: by the first items that differ.
 *
 * One that is the start of the other goes first. It reads no further than the difference and closes both, so they
 * may be endless. O(n).
 *
 * @param a - The left sequence.
 * @param b - The right sequence.
 * @param cmp - Gets an item of `a`, then one of `b`. By default it is {@link compare}.
 * @returns -1 when `a` goes first, 1 when `b` does, and 0 for a tie.
 * @example
 * compareSequences([1, 10], new Set([1, 9, 5])); // => 1
 * compareSequences([1], [1, 0]); // => -1
 */
export function compareSequences<T>(a: Iterable<T>, b: Iterable<T>, cmp: Comparator<T> = compare): number {
  assertIterable('compareSequences', a, 'a');
  assertIterable('compareSequences', b, 'b');
  const order = checkedOrder('compareSequences', cmp);
  const end = {};
  function* withEnd(items: Iterable<T>): Generator<unknown> {
    for (const item of items) yield item;
    yield end;
  }

  let result = 0;
  for (const [left, right] of withReaders([withEnd(a), withEnd(b)], zipRows)) {
    result =
      left === end || right === end ? +(right === end) - +(left === end) : order(left as T, right as T);
    if (result) break;
  }
  return Math.sign(result) || 0;
}
