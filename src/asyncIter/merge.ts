import type { AsyncItem, AsyncSource } from '../internal/async/types';
import { readSource, type SourceReader } from '../internal/async/readSource';
import { operate } from './internal/operate';

/**
 * Reads several sources side by side, and gives their items as they arrive.
 *
 * Each source is at most one item ahead of the reader, so a busy one cannot crowd out the others, and a silent one
 * costs nothing. It ends when all have ended. When one fails, the rest are closed. O(1) per item, and memory for one
 * item of each source.
 *
 * @param sources - Async or sync iterables, or `ReadableStream`s.
 * @returns Every item. Those of one source keep their order.
 * @example
 * const late = new Promise((resolve) => setTimeout(resolve, 0, 'late'));
 * await asyncIter.toArray(asyncIter.merge([late], ['a', 'b'])); // => ['a', 'b', 'late']
 */
export function merge<S extends AsyncSource<unknown>[]>(
  ...sources: S
): AsyncIterableIterator<AsyncItem<S[number]>>;
export function merge(...sources: readonly AsyncSource<unknown>[]): AsyncIterableIterator<unknown> {
  const readers = sources.map((source) => readSource('asyncIter.merge', source));
  // `Promise.race` would leave a reaction on a silent source's promise for every item of the others.
  const arrivals = new Set<[SourceReader<unknown>, Promise<IteratorResult<unknown>>]>();
  let wake: ((value?: unknown) => void) | undefined;

  const request = (items: SourceReader<unknown>): void => {
    const read = (async () => items.next())();
    const arrive = (): void => {
      arrivals.add([items, read]);
      wake?.();
    };
    read.then(arrive, arrive);
  };

  return operate(readers, async function* () {
    readers.forEach(request);
    for (let open = readers.length; open > 0;) {
      if (arrivals.size === 0) await new Promise((resolve) => (wake = resolve));
      for (const arrival of arrivals) {
        arrivals.delete(arrival);
        const [items, read] = arrival;
        const step = await read;
        if (step.done) open--;
        else {
          yield step.value;
          request(items);
        }
      }
    }
  });
}
