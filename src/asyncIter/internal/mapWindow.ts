import { DONE, readSource } from '../../internal/async/readSource';
import { superviseRun, type SupervisedRun } from '../../internal/async/superviseRun';
import type { AsyncIterOptions, AsyncSource, Task } from '../../internal/async/types';
import { serveRequests } from './serveRequests';

type SelectOutput<T, R, Out> = (result: Awaited<R>, item: T) => [Out] | [];

/**
 * Calls `fn` on a window of `concurrency` items, and gives what `select` makes of each result: one value or none.
 * An item leaves the window when the reader asks for what follows it, which bounds both the calls under way and
 * the results that wait. An error takes its place in line, and no call starts after it.
 *
 * This is what `mapWindow` does, in the form that snippets hold and that it is tested against.
 */
export async function* plainWindow<T, R, Out>(
  source: AsyncSource<T>,
  fn: Task<T, R>,
  { concurrency = 1, ordered = true, signal }: AsyncIterOptions,
  select: SelectOutput<T, R, Out>,
): AsyncGenerator<Out, void> {
  const unwanted = new AbortController();
  /** The finished calls, by their place in the output. */
  const outcomes = new Map<number, Out[] | { error: unknown }>();
  let started = 0;
  let finished = 0;
  let taken = 0;
  let ended = false;
  let wakeReader: (() => void) | undefined;
  let wakeSource: (() => void) | undefined;

  async function call(item: T, index: number): Promise<void> {
    let outcome;
    try {
      outcome = select(await fn(item, index, unwanted.signal), item);
    } catch (error) {
      ended = true;
      outcome = { error };
    }
    outcomes.set(ordered ? index : finished++, outcome);
    wakeReader?.();
  }

  async function callAll(): Promise<void> {
    try {
      for await (const item of source) {
        if (!ended) call(item, started++);
        if (started - taken === concurrency) await new Promise<void>((resolve) => (wakeSource = resolve));
        if (ended) break;
      }
    } catch (error) {
      outcomes.set(started++, { error });
    }
    ended = true;
    wakeReader?.();
  }

  function stop(): void {
    ended = true;
    if (signal?.aborted || taken + 1 < started) unwanted.abort(signal?.reason);
    signal?.removeEventListener('abort', stop);
    wakeSource?.();
    wakeReader?.();
  }

  signal?.throwIfAborted();
  signal?.addEventListener('abort', stop);
  callAll();
  try {
    while (!ended || taken < started) {
      const outcome = outcomes.get(taken);
      if (!outcome) await new Promise<void>((resolve) => (wakeReader = resolve));
      else if ('error' in outcome) throw outcome.error;
      else {
        yield* outcome;
        outcomes.delete(taken++);
        wakeSource?.();
      }
      signal?.throwIfAborted();
    }
  } finally {
    stop();
  }
}

/**
 * The window of `plainWindow`, driven by callbacks: it can be closed during a read, waits for the source to close,
 * and spends fewer promises on each item.
 * @snippet as plainWindow(source, fn, options, select) - prompt closing
 */
export function mapWindow<T, R, Out>(
  caller: string,
  source: AsyncSource<T>,
  fn: Task<T, R>,
  options: AsyncIterOptions,
  select: SelectOutput<T, R, Out>,
): AsyncIterableIterator<Out> {
  const items = readSource(caller, source);
  const { concurrency = 1, ordered = true, signal } = options;

  /** The finished calls, by their place in the output. */
  const outcomes = new Map<number, [Out] | [] | { error: unknown }>();
  let started = 0;
  let finished = 0;
  let taken = 0;
  let windowEnd = 0;
  let requests = 0;
  let reading = false;
  let ended = false;
  let run: SupervisedRun | undefined;
  let give: (step: IteratorResult<Out>) => void;
  let fail: (error: unknown) => void;

  /** Answers the requests that can be answered. It is called whenever anything has happened. */
  const deliver = (): void => {
    while (requests > 0) {
      if (signal?.aborted) return fail(signal.reason);
      windowEnd = taken + concurrency;
      if (!reading && !ended && started < windowEnd) {
        // A source that throws at once makes this deliver too, so the request may be gone afterwards.
        fill();
        continue;
      }
      const outcome = outcomes.get(taken);
      if (!outcome) return ended && taken === started ? give(DONE) : undefined;
      outcomes.delete(taken++);
      if ('error' in outcome) return fail(outcome.error);
      if (outcome.length) {
        requests--;
        give({ done: false, value: outcome[0] });
      }
    }
  };

  const call = async (item: T, index: number): Promise<void> => {
    let outcome;
    try {
      outcome = select(await fn(item, index, run!.signal), item);
    } catch (error) {
      ended = true;
      outcome = { error };
    }
    outcomes.set(ordered ? index : finished++, outcome);
    deliver();
  };

  const fill = async (): Promise<void> => {
    reading = true;
    try {
      while (!ended && started < windowEnd) {
        const step = await items.next();
        if (step.done) ended = true;
        else if (!ended) call(step.value, started++);
      }
    } catch (error) {
      ended = true;
      outcomes.set(started++, { error });
    }
    reading = false;
    if (ended) deliver();
  };

  const onAbort = (): void => {
    ended = true;
    deliver();
  };

  const close = (reason: unknown): Promise<unknown> => {
    ended = true;
    // A result that was handed over may still depend on the signal, as the body of a response does.
    if (taken < started) run!.abandon(reason);
    return run ? run.close(reason) : items.return(reason);
  };

  return serveRequests([{ return: close }], (giveStep, giveError) => {
    give = giveStep;
    fail = giveError;
    run ??= superviseRun(items, concurrency, signal, onAbort);
    requests++;
    deliver();
  });
}
