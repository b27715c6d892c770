import { compare } from '../../sort/compare';

/**
 * Merges inputs that are each sorted into one sorted sequence. A tie goes to the earlier input.
 *
 * It holds one item of each input, so they may be endless, and compares them all for each item that it yields, so
 * they should be few. Stopping early leaves them open.
 *
 * @example
 * [...mergeSorted([[1, 4, 10], new Set([2, 3])])]; // => [1, 2, 3, 4, 10]
 */
export function* mergeSorted<T>(
  iterables: Iterable<Iterable<T>>,
  cmp: (a: T, b: T) => number = compare,
): IterableIterator<T> {
  const inputs = Array.from(iterables, (iterable) => {
    const iterator = iterable[Symbol.iterator]();
    return { iterator, head: iterator.next() };
  });
  for (;;) {
    const unfinished = inputs.filter(({ head }) => !head.done);
    if (unfinished.length === 0) return;
    const least = unfinished.reduce((a, b) => (cmp(a.head.value, b.head.value) > 0 ? b : a));
    yield least.head.value;
    least.head = least.iterator.next();
  }
}
