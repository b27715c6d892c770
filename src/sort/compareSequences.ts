import { assertIterable } from '../internal/checks/collections';
import type { Comparator } from '../internal/order/Comparator';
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
 * @keywords lexicographic order, compare arrays, compare lists, slices.Compare, slices.CompareFunc
 * @example
 * compareSequences([1, 10], new Set([1, 9, 5])); // => 1
 * compareSequences([1], [1, 0]); // => -1
 */
export function compareSequences<T = any>(
  a: Iterable<T>,
  b: Iterable<T>,
  cmp: Comparator<T> = compare,
): number {
  assertIterable('compareSequences', a, 'a');
  assertIterable('compareSequences', b, 'b');
  cmp = checkedOrder('compareSequences', cmp);

  const others = b[Symbol.iterator]();
  // An iterator that has ended, or has thrown, must not be closed.
  let isOpen = true;
  const readOther = (): IteratorResult<T> => {
    isOpen = false;
    const step = others.next();
    isOpen = !step.done;
    return step;
  };
  try {
    for (const item of a) {
      const other = readOther();
      if (other.done) return 1;
      const order = cmp(item, other.value);
      if (order) return Math.sign(order);
    }
    return readOther().done ? 0 : -1;
  } finally {
    if (isOpen) others.return?.();
  }
}
