import { readSource } from '../internal/async/readSource';
import type { AsyncSource, WebStream } from '../internal/async/types';
import { assertGlobal } from '../internal/checks/host';

/**
 * Gives a source the form of a web `ReadableStream`, for `pipeTo` or the body of a `Response`.
 *
 * The stream reads nothing ahead. Cancelling it closes the source, and an error of the source becomes the stream's.
 * O(1) per item.
 *
 * @param source - An async or sync iterable, or another `ReadableStream`.
 * @returns A stream with one chunk per item.
 * @remarks The reason for cancelling reaches the source, even during a read.
 * @throws A `TypeError` that names `ReadableStream`, on a host that has none.
 * @keywords ReadableStream.from, streaming response body, generator to web stream, toWeb
 * @example
 * const reader = asyncIter.toStream(['a', 'b']).getReader();
 * (await reader.read()).value; // => 'a'
 */
export function toStream<T = any>(source: AsyncSource<T>): WebStream<T> {
  assertGlobal('asyncIter.toStream', 'ReadableStream');

  const items = readSource('asyncIter.toStream', source);
  return new ReadableStream<T>(
    {
      async pull(controller) {
        const step = await items.next();
        if (step.done) controller.close();
        else controller.enqueue(step.value);
      },
      async cancel(reason) {
        await items.return(reason);
      },
    },
    { highWaterMark: 0 },
  );
}
