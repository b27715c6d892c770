import { ignoreError } from '../../internal/async/errors';
import { DONE } from '../../internal/async/readSource';
import { withFreshStack } from './withFreshStack';

/** A source, a timer or anything else that an operator must let go of. */
export interface Held {
  return(reason?: unknown): unknown;
}

/**
 * Makes an iterator that calls `request` for each `next()`. Each `give` or `fail` answers the oldest open request.
 * However the iterator ends, all that is `held` is closed once, and the requests still open are answered "done".
 * It has the methods of an async generator, and what `return` or `throw` is given reaches the sources as the reason.
 */
export function serveRequests<T>(
  held: readonly Held[],
  request: (give: (step: IteratorResult<T>) => void, fail: (error: unknown) => void) => void,
): AsyncIterableIterator<T> {
  const waiting: ((step: IteratorResult<T> | Promise<IteratorResult<T>>) => void)[] = [];
  let closed = false;

  const close = async (reason?: unknown): Promise<IteratorResult<T>> => {
    if (!closed) {
      closed = true;
      for (const answer of waiting.splice(0)) answer(DONE);
      await withFreshStack(() => Promise.all(held.map((source) => source.return(reason))));
    }
    return DONE;
  };

  const closeAndThrow = async (error: unknown, reason?: unknown): Promise<never> => {
    await close(reason).catch(ignoreError);
    throw error;
  };

  const give = (step: IteratorResult<T>): void => waiting.shift()?.(step.done ? close() : step);
  const fail = (error: unknown): void => waiting.shift()?.(closeAndThrow(error));
  const requestIfOpen = (): void => (closed ? undefined : request(give, fail));

  const iterator: AsyncIterableIterator<T> = {
    [Symbol.asyncIterator]: () => iterator,
    next: () =>
      new Promise<IteratorResult<T>>((answer) => {
        if (closed) return answer(DONE);
        waiting.push(answer);
        withFreshStack(requestIfOpen);
      }),
    async return(value?: unknown) {
      await close(value);
      return { done: true, value: await value };
    },
    throw: (error: unknown) => closeAndThrow(error, error),
    async [disposeKey()]() {
      await close();
    },
  };
  return iterator;
}

/** What `await using` calls. It is looked up late, since a polyfill may add it, and some compilers use a stand-in. */
function disposeKey(): symbol {
  return (Symbol as { asyncDispose?: symbol }).asyncDispose ?? Symbol.for('Symbol.asyncDispose');
}
