import type { AsyncItem, AsyncSource } from '../internal/async/types';
import { hardenAll } from './internal/hardenAll';
import { iteratorOf } from './internal/iteratorOf';

/**
 * Reads several sources side by side, and gives their items as they arrive.
 *
 * It neither sorts, as {@link iter.mergeSorted} does, nor joins maps, as {@link maps.merge} does. Each source is at
 * most one item ahead of the reader, so a busy one cannot crowd out the others, and a silent one costs nothing. It
 * ends when all have ended. When one fails, the rest are closed. O(1) per item, and memory for one item of each
 * source.
 *
 * @param sources - Async or sync iterables, or `ReadableStream`s.
 * @returns Every item. Those of one source keep their order.
 * @keywords combine streams, fan in, multiplex, select
 * @example
 * const late = new Promise((resolve) => setTimeout(resolve, 0, 'late'));
 * const arrived = [];
 * for await (const item of asyncIter.merge([late], ['a', 'b'])) arrived.push(item);
 * arrived; // => ['a', 'b', 'late']
 */
export function merge<S extends AsyncSource<unknown>[]>(
  ...sources: S
): AsyncIterableIterator<AsyncItem<S[number]>>;
export function merge(...sources: readonly AsyncSource<unknown>[]): AsyncIterableIterator<unknown> {
  return hardenAll('asyncIter.merge', asTheyArrive, sources);
}

async function* asTheyArrive(sources: readonly AsyncSource<unknown>[]): AsyncGenerator<unknown, void> {
  const unfinished = new Set<AsyncIterator<unknown>>(sources.map((source) => iteratorOf(source)));
  // `Promise.race` would leave a reaction on a silent source's promise for every item of the others.
  const arrivals = new Map<AsyncIterator<unknown>, Promise<IteratorResult<unknown>>>();
  let wake: (() => void) | undefined;

  function request(iterator: AsyncIterator<unknown>): void {
    const read = iterator.next();
    const arrive = (): void => {
      arrivals.set(iterator, read);
      wake?.();
    };
    read.then(arrive, arrive);
  }

  try {
    unfinished.forEach(request);
    while (unfinished.size > 0) {
      if (arrivals.size === 0) await new Promise<void>((resolve) => (wake = resolve));
      for (const [iterator, read] of arrivals) {
        arrivals.delete(iterator);
        const step = await read;
        if (step.done) unfinished.delete(iterator);
        else {
          yield step.value;
          request(iterator);
        }
      }
    }
  } finally {
    // A source closes only after its read, which may never end, so this does not wait.
    for (const iterator of unfinished) iterator.return?.().catch(() => {});
  }
}
