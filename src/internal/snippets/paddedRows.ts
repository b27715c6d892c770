export function* paddedRows(iterables: readonly Iterable<unknown>[]): Generator<unknown[], void> {
  const iterators = iterables.map((iterable) => iterable[Symbol.iterator]());
  try {
    for (;;) {
      const steps = iterators.map((iterator) => iterator.next());
      if (steps.every((step) => step.done)) return;
      yield steps.map((step) => (step.done ? undefined : step.value));
    }
  } finally {
    for (const iterator of iterators) iterator.return?.();
  }
}
