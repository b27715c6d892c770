import { timeoutError } from '../internal/async/errors';
import { readSource } from '../internal/async/readSource';
import { startTimer, stopTimer, type Timer } from '../internal/async/timers';
import type { AsyncSource } from '../internal/async/types';
import { assertDuration } from '../internal/checks/numbers';
import { operate } from './internal/operate';

/**
 * Fails when the source takes too long over one item, or over saying that it has ended.
 *
 * For one promise, use {@link withTimeout}. The clock runs only while the reader waits, and starts again for each
 * item. The error's `name` is `'TimeoutError'`. It is thrown on time even if the source hangs, and the source is told
 * to close. For a limit on the whole run, pass `AbortSignal.timeout(ms)` to {@link asyncIter.map} or
 * {@link asyncIter.forEach}. O(1) per item.
 *
 * @param source - An async or sync iterable, or a `ReadableStream`.
 * @param ms - The longest wait, in milliseconds: at least 0, or `Infinity`.
 * @returns The same items.
 * @keywords idle timeout, stalled stream, inactivity, watchdog
 * @example
 * const items = asyncIter.timeout(['soon', new Promise(() => {})], 10);
 * (await items.next()).value; // => 'soon'
 * await items.next(); // => throws TimeoutError
 */
export function timeout<T = any>(source: AsyncSource<T>, ms: number): AsyncIterableIterator<T> {
  assertDuration('asyncIter.timeout', ms, 'ms');

  const items = readSource('asyncIter.timeout', source);
  let timer: Timer | undefined;

  async function* itemsInTime(): AsyncGenerator<T, void> {
    try {
      for (;;) {
        const step = await new Promise<IteratorResult<T>>((resolve, reject) => {
          timer = startTimer(() => reject(timeoutError(`asyncIter.timeout: no item within ${ms} ms`)), ms);
          Promise.resolve(items.next()).then(resolve, reject);
        });
        stopTimer(timer);
        if (step.done) return;
        yield step.value;
      }
    } finally {
      stopTimer(timer);
      // A source that hangs would hold up its own closing, so this does not wait.
      items.return().catch(() => {});
    }
  }

  return operate([{ return: () => stopTimer(timer) }, items], itemsInTime);
}
