import type { AsyncSource } from '../../internal/async/types';
import { assertSize } from '../../internal/checks/numbers';

/**
 * Reads ahead, so that the source and the reader can work at the same time.
 *
 * Reading starts with the first request, and pauses while `size` items are waiting. If the source fails, those items
 * still come out before the error. If the reader leaves, they are lost, and the source is closed once the read under
 * way has ended.
 *
 * @example
 * const pages = [];
 * for await (const page of buffer(['page 1', 'page 2', 'page 3'], 2)) pages.push(page);
 * pages; // => ['page 1', 'page 2', 'page 3']
 */
export async function* buffer<T>(source: AsyncSource<T>, size: number): AsyncIterableIterator<T> {
  assertSize('buffer', size);

  const waiting: T[] = [];
  let ended = false;
  // One waker serves both sides, since the queue is never full and empty at once.
  let wake = (): void => {};
  const change = (): Promise<void> => new Promise((resolve) => (wake = resolve));

  async function fill(): Promise<void> {
    for await (const item of source) {
      waiting.push(item);
      wake();
      while (waiting.length >= size && !ended) await change();
      if (ended) return;
    }
  }

  function end(): void {
    ended = true;
    wake();
  }

  const filling = fill();
  filling.then(end, end);
  try {
    while (waiting.length > 0 || !ended) {
      if (waiting.length === 0) {
        await change();
      } else {
        wake();
        yield waiting.shift() as T;
      }
    }
    // This throws the source's error, if it had one.
    await filling;
  } finally {
    end();
  }
}
