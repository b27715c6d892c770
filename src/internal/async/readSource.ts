import { isThenable } from '../values/shapes';
import { ignoreError } from './errors';
import { iterateWebStream, type WebReadable } from './iterateWebStream';
import { iterateNodeStream, watchNodeStream } from './nodeStreams';
import { assertSource } from './sources';
import type { AsyncSource } from './types';

/** One pass over a source, by `for await` or by one `next()` at a time. */
export interface SourceReader<T> extends AsyncIterable<T> {
  /** Answers at once when a sync source has a plain value. Once the reader is closed, it gives no item. */
  next(): IteratorResult<T> | Promise<IteratorResult<T>>;
  /** Closes the source with a reason, unless it has ended, failed or been closed. It may be called during a read. */
  return(reason?: unknown): Promise<IteratorResult<T>>;
}

export const DONE: IteratorReturnResult<undefined> = { done: true, value: undefined };

const OPEN_TO_CLOSE = /* @__PURE__ */ Symbol.for('sheaves.openToClose');

/**
 * Has an iterable opened just to be closed, if it is left unread: one that may hold a stream, and is idle until read.
 * @snippet omit
 */
export function markOpenToClose(iterable: AsyncIterable<unknown>): void {
  Object.defineProperty(iterable, OPEN_TO_CLOSE, { value: true });
}

/** Checks the source now, and opens it at the first read. */
export function readSource<T>(caller: string, source: AsyncSource<T>): SourceReader<T> {
  assertSource(caller, source);
  const iterable = source as Partial<AsyncIterableIterator<T> & Iterable<T>> & { [OPEN_TO_CLOSE]?: boolean };
  let iterator: Iterator<T> | AsyncIterator<T> | undefined = iterateStream(source);
  const isSync = !iterator && !iterable[Symbol.asyncIterator];
  let closed: boolean | undefined;
  let reading = false;

  const open = (): Iterator<T> | AsyncIterator<T> =>
    iterable[isSync ? Symbol.iterator : Symbol.asyncIterator]!();

  const close = async (reason: unknown): Promise<void> => {
    // A generator cannot be closed from within, as it would be if it had just aborted the signal.
    if (isSync) await undefined;
    // An iterator is closed even if it is unread, but an ordinary iterable is not opened for that.
    await (iterator ?? (iterable[OPEN_TO_CLOSE] ? open() : iterable)).return?.(reason);
  };

  const receive = async (pending: unknown): Promise<IteratorResult<T>> => {
    try {
      const step = (isSync ? { done: false, value: await pending } : await pending) as IteratorResult<T>;
      reading = false;
      closed ||= step.done;
      return closed ? DONE : step;
    } catch (error) {
      // Here a sync source has not failed: one of its promises has.
      if (isSync) await reader.return();
      closed = true;
      throw error;
    }
  };

  const reader: SourceReader<T> = {
    [Symbol.asyncIterator]: () => reader as AsyncIterator<T>,
    next() {
      if (closed) return DONE;
      try {
        reading = true;
        const step = (iterator ??= open()).next() as IteratorResult<T>;
        if (!isSync) return receive(step);
        if (!step.done && isThenable(step.value)) return receive(step.value);
        reading = false;
        closed ||= step.done;
        return closed ? DONE : step;
      } catch (error) {
        closed = true;
        throw error;
      }
    },
    async return(reason) {
      if (!closed) {
        closed = true;
        // An async generator closes only after the read under way, which may never end.
        if (reading) close(reason).catch(ignoreError);
        else await close(reason);
      }
      return DONE;
    },
  };
  return reader;
}

/** A stream holds something from the outset, so its iterator is made at once, though it reads nothing yet. */
function iterateStream<T>(source: unknown): AsyncIterator<T> | undefined {
  if ((source as Partial<WebReadable>).getReader) return iterateWebStream(source as WebReadable);
  return watchNodeStream(source) ? iterateNodeStream(source) : undefined;
}
