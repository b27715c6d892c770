/** The part of a `ReadableStream` that is used here. */
export interface WebReadable {
  getReader(): {
    read(): Promise<{ done: boolean }>;
    cancel(reason: unknown): Promise<unknown>;
    releaseLock(): void;
  };
}

/**
 * Locks the stream from the first read to the last. Not every browser makes a stream async-iterable, and those that
 * do cannot cancel it during a read.
 */
export function iterateWebStream<T>(stream: WebReadable): AsyncIterator<T> {
  let reader: ReturnType<WebReadable['getReader']> | undefined;
  return {
    async next() {
      reader ??= stream.getReader();
      let step;
      try {
        step = await reader.read();
        return step as IteratorResult<T>;
      } finally {
        if (!step || step.done) reader.releaseLock();
      }
    },
    async return(reason) {
      reader ??= stream.getReader();
      const cancelled = reader.cancel(reason);
      reader.releaseLock();
      await cancelled;
      return { done: true, value: undefined };
    },
  };
}
