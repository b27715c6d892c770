// A Node stream starts work when it is made, and an 'error' event with no listener ends the process. Its own iterator
// listens only from the first read, and lets go of the stream only between two items. This file fills those gaps.

export interface NodeReadable<T = unknown> extends AsyncIterable<T> {
  on(event: string, listener: (error: unknown) => void): unknown;
  removeListener(event: string, listener: (error: unknown) => void): unknown;
  destroy(error?: unknown): unknown;
}

/** The first error of each stream that failed while it waited to be read. */
const earlyErrors = new WeakMap<NodeReadable, unknown>();

function isNodeStream(source: unknown): source is NodeReadable {
  const stream = Object(source);
  return 'readable' in stream && stream[Symbol.asyncIterator] && stream.on && stream.destroy;
}

function keepError(this: NodeReadable, error: unknown): void {
  if (!earlyErrors.has(this)) earlyErrors.set(this, error);
}

function stopWatching(this: NodeReadable): void {
  this.removeListener('error', keepError);
  this.removeListener('close', stopWatching);
}

/**
 * If the source is a Node stream, keeps any error for its first read, and gives `true`. Twice is as good as once.
 * @snippet omit
 */
export function watchNodeStream(source: unknown): source is NodeReadable {
  if (!isNodeStream(source)) return false;
  stopWatching.call(source);
  source.on('error', keepError);
  source.on('close', stopWatching);
  return true;
}

/** Reads a stream that is being watched. `return` destroys it at any time, and with the reason if that is an error. */
export function iterateNodeStream<T>(stream: NodeReadable): AsyncIterator<T> {
  let iterator: AsyncIterator<unknown> | undefined;
  let isBetweenItems = false;
  return {
    async next() {
      if (earlyErrors.has(stream)) {
        stream.destroy();
        throw earlyErrors.get(stream);
      }
      if (!iterator) {
        iterator = stream[Symbol.asyncIterator]();
        stopWatching.call(stream);
      }
      isBetweenItems = false;
      const step = await iterator.next();
      isBetweenItems = true;
      return step as IteratorResult<T>;
    },
    async return(reason) {
      const error = Object(reason).message === undefined ? undefined : reason;
      // An HTTP request is left to its iterator where possible, which keeps the socket open for the response.
      if (!isBetweenItems || (error && !('socket' in stream))) stream.destroy(error);
      await iterator?.return?.();
      return { done: true, value: undefined };
    },
  };
}
