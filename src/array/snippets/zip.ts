/**
 * Lines up several inputs by position: the first items together, then the second items, and so on.
 *
 * It stops with the shortest input, so the others may be endless. They are left open.
 *
 * @example
 * zip(['a', 'b', 'c'], [1, 2]); // => [['a', 1], ['b', 2]]
 */
export function zip<T extends unknown[]>(...iterables: { [K in keyof T]: Iterable<T[K]> }): T[] {
  if (iterables.length === 0) return [];

  const iterators = iterables.map((iterable) => iterable[Symbol.iterator]());
  const rows: T[] = [];
  for (;;) {
    const steps = iterators.map((iterator) => iterator.next());
    if (steps.some((step) => step.done)) return rows;
    rows.push(steps.map((step) => step.value) as T);
  }
}
