export function* roundRobin(iterables: readonly Iterable<unknown>[]): Generator<unknown, void> {
  const unfinished = new Set(iterables.map((iterable) => iterable[Symbol.iterator]()));
  try {
    while (unfinished.size > 0) {
      for (const iterator of unfinished) {
        const step = iterator.next();
        if (step.done) unfinished.delete(iterator);
        else yield step.value;
      }
    }
  } finally {
    for (const iterator of unfinished) iterator.return?.();
  }
}
