/**
 * Yields the first items of several inputs together, then their second items, and so on.
 *
 * It stops with the shortest input, and closes the others.
 *
 * @example
 * [...zip('abc', [1, 2])]; // => [['a', 1], ['b', 2]]
 */
export function* zip<T extends unknown[]>(
  ...iterables: { [K in keyof T]: Iterable<T[K]> }
): IterableIterator<T> {
  if (iterables.length === 0) return;

  const iterators = iterables.map((iterable) => iterable[Symbol.iterator]());
  try {
    for (;;) {
      const steps = iterators.map((iterator) => iterator.next());
      if (steps.some((step) => step.done)) return;
      yield steps.map((step) => step.value) as T;
    }
  } finally {
    for (const iterator of iterators) iterator.return?.();
  }
}
