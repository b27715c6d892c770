import type { AsyncSource } from '../internal/async/types';
import { describeValue } from '../internal/errors/describeValue';
import { readSource } from '../internal/async/readSource';
import { operate } from './internal/operate';

/** `setTimeout` fires at once when it is given more than this. */
const LONGEST_DELAY = 2 ** 31 - 1;

/**
 * Fails when the source takes too long over one item, or over saying that it has ended.
 *
 * The clock runs only while the reader waits, and starts again for each item. The error's `name` is `'TimeoutError'`.
 * It is thrown on time even if the source hangs, and the source is told to close. For a limit on the whole run, pass
 * `AbortSignal.timeout(ms)` to {@link asyncIter.map} or {@link asyncIter.forEach}. O(1) per item.
 *
 * @param source - An async or sync iterable, or a `ReadableStream`.
 * @param ms - The longest wait, in milliseconds: at least 0, or `Infinity`.
 * @returns The same items.
 * @example
 * const items = asyncIter.timeout(['soon', new Promise(() => {})], 10);
 * (await items.next()).value; // => 'soon'
 * await items.next(); // => throws TimeoutError
 */
export function timeout<T>(source: AsyncSource<T>, ms: number): AsyncIterableIterator<T> {
  const items = readSource('asyncIter.timeout', source);
  if (typeof ms !== 'number' || !(ms >= 0)) {
    throw new RangeError(`asyncIter.timeout: ms must be a number >= 0, got ${describeValue(ms)}`);
  }
  let timer: ReturnType<typeof setTimeout> | undefined;

  const readInTime = (): Promise<IteratorResult<T>> =>
    new Promise((resolve, reject) => {
      const expire = (): void =>
        reject(
          Object.assign(new Error(`asyncIter.timeout: no item within ${ms} ms`), { name: 'TimeoutError' }),
        );
      const wait = (left: number): void => {
        timer =
          left > LONGEST_DELAY
            ? setTimeout(wait, LONGEST_DELAY, left - LONGEST_DELAY)
            : setTimeout(expire, left);
      };
      wait(ms);
      Promise.resolve(items.next()).then(resolve, reject);
    });

  return operate([{ return: () => clearTimeout(timer) }, items], async function* () {
    for (;;) {
      const step = await readInTime();
      clearTimeout(timer);
      if (step.done) return;
      yield step.value;
    }
  });
}
