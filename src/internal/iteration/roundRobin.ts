import { closeAll, closeQuietly } from './closing';
import { openAll } from './openAll';

/** Yields an item of each input in turn. An input that has ended is not asked again. */
export function* roundRobin(iterables: readonly Iterable<unknown>[]): Generator<unknown, void> {
  const iterators = openAll(iterables);
  try {
    let active = iterators;
    while (active.length > 0) {
      const unfinished: Iterator<unknown>[] = [];
      for (const iterator of active) {
        const step = iterator.next();
        if (step.done) continue;
        unfinished.push(iterator);
        yield step.value;
      }
      active = unfinished;
    }
  } catch (error) {
    closeQuietly(iterators);
    throw error;
  } finally {
    closeAll(iterators);
  }
}
