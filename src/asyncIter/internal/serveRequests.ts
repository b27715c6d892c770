import { DONE, ignoreError } from '../../internal/async/readSource';

/** A source, a timer or anything else that an operator must let go of. */
export interface Held {
  return(): unknown;
}

/**
 * Makes an iterator that calls `request` for each `next()`. Each `give` or `fail` answers the oldest open request.
 * However the iterator ends, all that is `held` is closed once, and the requests still open are answered "done".
 */
export function serveRequests<T>(
  held: readonly Held[],
  request: (give: (step: IteratorResult<T>) => void, fail: (error: unknown) => void) => void,
): AsyncIterableIterator<T> {
  const waiting: ((step: IteratorResult<T> | Promise<IteratorResult<T>>) => void)[] = [];
  let closed = false;

  const close = async (): Promise<IteratorResult<T>> => {
    if (!closed) {
      closed = true;
      for (const answer of waiting.splice(0)) answer(DONE);
      await Promise.all(held.map((source) => source.return()));
    }
    return DONE;
  };

  const give = (step: IteratorResult<T>): void => waiting.shift()?.(step.done ? close() : step);
  const fail = (error: unknown): void =>
    waiting.shift()?.(
      close()
        .catch(ignoreError)
        .then(() => Promise.reject(error)),
    );

  const iterator: AsyncIterableIterator<T> = {
    [Symbol.asyncIterator]: () => iterator,
    next: () =>
      new Promise((answer) => {
        if (closed) return answer(DONE);
        waiting.push(answer);
        request(give, fail);
      }),
    return: close,
  };
  return iterator;
}
