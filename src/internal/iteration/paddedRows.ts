import { closeAll, closeQuietly } from './closing';
import { openAll } from './openAll';

/** Yields a row with one item of each input until all have ended, with `undefined` for those that already have. */
export function* paddedRows(iterables: readonly Iterable<unknown>[]): Generator<unknown[], void> {
  const iterators = openAll(iterables);
  try {
    for (;;) {
      const steps = iterators.map((iterator) => iterator.next());
      if (steps.every((step) => step.done)) return;
      yield steps.map((step) => (step.done ? undefined : step.value));
    }
  } catch (error) {
    closeQuietly(iterators);
    throw error;
  } finally {
    closeAll(iterators);
  }
}
