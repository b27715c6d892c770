import type { AsyncIterOptions, AsyncSource, Task } from '../../internal/async/types';
import { assertLimit } from '../../internal/checks/numbers';

/**
 * Calls `fn` on a window of `concurrency` items, and gives what `select` makes of each result: one value or none.
 * An item leaves the window when the reader asks for what follows it. An error takes its place in line.
 */
export async function* mapWindow<T, R, Out>(
  caller: string,
  source: AsyncSource<T>,
  fn: Task<T, R>,
  { concurrency = 1, ordered = true, signal }: AsyncIterOptions,
  select: (result: Awaited<R>, item: T) => [Out] | [],
): AsyncGenerator<Out, void> {
  assertLimit(caller, concurrency);

  /** Tells the calls under way that their results will not be read. */
  const unwanted = new AbortController();
  /** The finished calls, by their place in the output. */
  const outcomes = new Map<number, Out[] | { error: unknown }>();
  // Counts of the calls that have started, that have finished (kept only when unordered), and that the reader is past.
  let started = 0;
  let finished = 0;
  let taken = 0;
  /** No more calls will start. */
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

  /** Reads the source beside the loop below, and pauses while the window is full. It never rejects. */
  async function callAll(): Promise<void> {
    try {
      for await (const item of source) {
        if (!ended) void call(item, started++);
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
    // The result that the reader stopped at is not yet counted as taken, and may still need its signal.
    const hasUnread = started > taken + 1;
    if (signal?.aborted || hasUnread) unwanted.abort(signal?.reason);
    signal?.removeEventListener('abort', stop);
    wakeSource?.();
    wakeReader?.();
  }

  signal?.throwIfAborted();
  signal?.addEventListener('abort', stop);
  void callAll();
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
