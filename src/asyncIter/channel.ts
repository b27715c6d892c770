import { assertCount } from '../internal/checks/numbers';
import { operate } from './internal/operate';

/** A queue that one side sends to, and the other reads with `for await`. */
export interface Channel<T> extends AsyncIterable<T> {
  /**
   * Adds a value. The promise is fulfilled once the value has a place within the capacity, or a reader has taken
   * it. It is rejected if the channel is already closed, or if a reader leaves first, which tells a producer to
   * stop. That rejection is never reported as unhandled. O(1).
   */
  send(value: T): Promise<void>;
  /**
   * Takes no more values. Readers get all that was sent before, and then end, or throw `error` if there is one.
   * Only the first call counts. O(1).
   */
  close(error?: unknown): void;
  /** Starts a reader. Each value goes to one reader only. */
  [Symbol.asyncIterator](): AsyncIterableIterator<T>;
}

/**
 * Turns values that are pushed, such as events, into a source that can be read.
 *
 * A producer that awaits `send` is held back by a slow reader. Values sent without waiting are queued in order,
 * however many. A reader that leaves early closes the channel for everyone, and drops what is queued. O(1) per value.
 *
 * @param capacity - How many values may wait for a reader before `send` waits too: an integer of at least 0, or
 *   `Infinity`.
 * @returns An open, empty channel.
 * @keywords async queue, producer and consumer, events to async iterator, pushable, Subject, asyncio.Queue
 * @example
 * const events = asyncIter.channel(2);
 * await events.send('open');
 * await events.send('click');
 * events.close();
 * const seen = [];
 * for await (const event of events) seen.push(event);
 * seen; // => ['open', 'click']
 */
export function channel<T = any>(capacity = 0): Channel<T> {
  assertCount('asyncIter.channel', capacity, 'capacity');

  /** The values that no reader has taken, by their number in the order of sending. */
  const queue = new Map<number, { value: T; accept(): void; refuse(): void }>();
  const sleepers: ((value?: unknown) => void)[] = [];
  let taken = 0;
  let closed = false;
  let failure: unknown;

  const wakeReaders = (): void => sleepers.splice(0).forEach((wake) => wake());

  const close = (error?: unknown): void => {
    if (!closed) failure = error;
    closed = true;
    wakeReaders();
  };

  const cancel = (): void => {
    close();
    for (const { refuse } of queue.values()) refuse();
    queue.clear();
  };

  async function* receive(): AsyncGenerator<T, void> {
    try {
      while (!closed || queue.size > 0) {
        const entry = queue.get(taken);
        if (entry) {
          queue.get(taken + capacity)?.accept();
          queue.delete(taken++);
          yield entry.value;
        } else await new Promise((resolve) => sleepers.push(resolve));
      }
    } finally {
      cancel();
    }
    if (failure !== undefined) throw failure;
  }

  return {
    send(value) {
      const sent = new Promise<void>((accept, reject) => {
        const refuse = (): void => reject(new Error('asyncIter.channel: the channel is closed'));
        if (closed) return refuse();
        if (queue.size < capacity) accept();
        queue.set(taken + queue.size, { value, accept, refuse });
        wakeReaders();
      });
      sent.catch(() => {});
      return sent;
    },
    close,
    [Symbol.asyncIterator]: () => operate([{ return: cancel }], receive),
  };
}
