import { createPool } from '../../internal/async/createPool';
import { abortReason } from '../../internal/async/errors';
import { DONE, readSource } from '../../internal/async/readSource';
import type { AsyncIterOptions, AsyncSource, Task } from '../../internal/async/types';
import { serveRequests } from './serveRequests';

/** One value to give or none, an error, or the end. */
type Outcome<Out> = [Out] | [] | { error: unknown } | typeof DONE;

/**
 * Runs a pool that each item leaves when the reader asks for what follows it, which bounds both the calls under way
 * and the results that wait. It gives what `select` makes of each result. An error takes its place in line.
 */
export function mapWindow<T, R, Out>(
  caller: string,
  source: AsyncSource<T>,
  fn: Task<T, R>,
  { concurrency = 1, ordered = true, signal }: AsyncIterOptions,
  select: (result: Awaited<R>, item: T) => [Out] | [],
): AsyncIterableIterator<Out> {
  const items = readSource(caller, source);
  /** What the reader has yet to take, by its place in the output. */
  const outcomes = new Map<number, Outcome<Out>>();
  let finished = 0;
  let taken = 0;
  let requests = 0;
  let give: (step: IteratorResult<Out>) => void;
  let fail: (error: unknown) => void;

  // Every read is waited for, so that the reader gets its turn even if the source is sync and the window endless.
  const reads = { next: () => Promise.resolve(items.next()), return: items.return };
  const pool = createPool(reads, fn, concurrency, signal, {
    onResult: (result, index, item) => place(ordered ? index : finished++, select(result, item)),
    onCallError: (error, index) => place(ordered ? index : finished++, { error }),
    onReadError: (error) => place(pool.started(), { error }),
    onEnd: () => place(pool.started(), DONE),
    onAbort: deliver,
  });

  function place(position: number, outcome: Outcome<Out>): void {
    outcomes.set(position, outcome);
    deliver();
  }

  /** Answers the requests that can be answered. */
  function deliver(): void {
    while (requests > 0) {
      pool.release(taken);
      if (signal?.aborted) return fail(abortReason(signal));
      const outcome = outcomes.get(taken);
      // A source that throws at once has just made this deliver too, so the request may be gone.
      if (!outcome || requests === 0) return;
      outcomes.delete(taken++);
      if ('error' in outcome) return fail(outcome.error);
      if ('done' in outcome) return give(outcome);
      if (outcome.length === 1) {
        requests--;
        give({ done: false, value: outcome[0] });
      }
    }
  }

  function close(reason: unknown): Promise<unknown> {
    // A result that was handed over may still depend on the signal, as the body of a response does.
    if (taken < pool.started()) pool.abandon(reason);
    return pool.close(reason);
  }

  return serveRequests([{ return: close }], (giveStep, giveError) => {
    give = giveStep;
    fail = giveError;
    requests++;
    deliver();
  });
}
