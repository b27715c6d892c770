import type { AsyncSource } from './types';
import { isThenable } from '../values/isThenable';

/** One pass over a source, by `for await` or by one `next()` at a time. */
export interface SourceReader<T> extends AsyncIterable<T> {
  /** Answers at once when a sync source has a plain value. Once the reader is closed, it gives no item. */
  next(): IteratorResult<T> | Promise<IteratorResult<T>>;
  /** Closes the source, unless it has ended, failed or been closed. It may be called during a read. */
  return(): Promise<IteratorResult<T>>;
}

/** Everything that one kind of source or another has. `readable` and `destroy` are those of a Node stream. */
type AnySource<T> = Partial<AsyncIterableIterator<T> & Iterable<T>> & {
  getReader?(): StreamReader;
  readable?: unknown;
  destroy?(): void;
};

interface StreamReader {
  read(): Promise<{ done: boolean }>;
  cancel(): Promise<unknown>;
  releaseLock(): void;
}

export const DONE: IteratorReturnResult<undefined> = { done: true, value: undefined };

/** Handles a rejection that nobody is waiting for, or that must not hide an earlier error. */
export function ignoreError(): void {}

export function isSource(value: unknown): value is AsyncSource<unknown> {
  const source = value as AnySource<unknown> | null;
  return !!(source?.getReader ?? source?.[Symbol.asyncIterator] ?? source?.[Symbol.iterator]);
}

/** Checks the source now, and opens it at the first read. */
export function readSource<T>(caller: string, input: AsyncSource<T>): SourceReader<T> {
  if (!isSource(input)) throw new TypeError(`${caller}: ${String(input)} is not iterable`);
  const source = input as AnySource<T>;
  const isSync = !(source.getReader ?? source[Symbol.asyncIterator]);
  let iterator: Iterator<T> | AsyncIterator<T> | undefined;
  let closed: boolean | undefined;
  let reading: boolean | undefined;

  const open = (): Iterator<T> | AsyncIterator<T> =>
    source.getReader
      ? iterateStream(source.getReader())
      : source[isSync ? Symbol.iterator : Symbol.asyncIterator]!();

  const close = async (): Promise<void> => {
    // A generator cannot be closed from within, as it would be if it had just aborted the signal.
    if (isSync) await undefined;
    // The iterator of a Node stream lets go of the stream only between two items.
    if ((reading || !iterator) && source.readable) source.destroy?.();
    // Of the sources that are still unopened, only a stream or an iterator has anything to let go of.
    await (iterator ?? (source.getReader ? open() : source)).return?.();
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
    async return() {
      if (!closed) {
        closed = true;
        // An async generator closes only after the read under way, which may never end.
        if (reading) close().catch(ignoreError);
        else await close();
      }
      return DONE;
    },
  };
  return reader;
}

/** Not every browser makes a stream async-iterable, and those that do cannot cancel it during a read. */
function iterateStream<T>(reader: StreamReader): AsyncIterator<T> {
  return {
    async next() {
      let step;
      try {
        return (step = await reader.read()) as IteratorResult<T>;
      } finally {
        if (!step || step.done) reader.releaseLock();
      }
    },
    return() {
      const cancelled = reader.cancel();
      reader.releaseLock();
      return cancelled as Promise<IteratorResult<T>>;
    },
  };
}
