// What the async functions do where the platform differs from Node's. The real hosts are tried in __tests__/hosts.
import { AsyncLocalStorage } from 'node:async_hooks';
import {
  asyncIter,
  batchAsync,
  debounce,
  debounceAsync,
  filterAsync,
  forEachAsync,
  mapAsync,
} from '../../src';
import { mapSettled, memoizeAsync, retry, sleep, throttle, withTimeout } from '../../src';
import { collect, deferred, idle, never, trackAsync } from '../support/async';
import { withGlobal } from '../support/withGlobal';

const error = new Error('expected');

/** Its signal is no `EventTarget` of Node's, and has neither `reason` nor `throwIfAborted`. */
class BareController {
  listeners = new Set();
  signal = {
    aborted: false,
    addEventListener: (_, listener) => this.listeners.add(listener),
    removeEventListener: (_, listener) => this.listeners.delete(listener),
  };
  abort() {
    this.signal.aborted = true;
    for (const listener of this.listeners) listener();
  }
}

const POOLS = {
  mapAsync,
  mapSettled,
  filterAsync,
  forEachAsync,
  'asyncIter.forEach': asyncIter.forEach,
  'asyncIter.map': (...args) => collect(asyncIter.map(...args)),
  'asyncIter.filter': (...args) => collect(asyncIter.filter(...args)),
  'asyncIter.filterMap': (...args) => collect(asyncIter.filterMap(...args)),
};

describe.each(Object.entries(POOLS))('%s', (_, run) => {
  it("runs where the host's signals are not Node's", () =>
    withGlobal('AbortController', BareController, async () => {
      const fn = jest.fn(async (n) => n);
      await run([1, 2], fn, { concurrency: 11 });
      expect(fn).toHaveBeenCalledTimes(2);
    }));

  it('fails with the very error of setting up, and closes the source', async () => {
    const refuse = () => {
      throw error;
    };
    const source = { [Symbol.asyncIterator]: () => source, next: jest.fn(), return: jest.fn() };
    await expect(run(source, String, { signal: { addEventListener: refuse } })).rejects.toBe(error);
    expect([source.next.mock.calls.length, source.return.mock.calls.length]).toEqual([0, 1]);
  });

  it("makes every call in its own caller's async context, though two runs share their source", async () => {
    const user = new AsyncLocalStorage();
    const jobs = asyncIter.channel();
    const seen = [];
    const work = (name) => run(jobs, async () => seen.push([name, user.getStore()]), { concurrency: 2 });
    const runs = ['ann', 'bob'].map((name) => user.run(name, work, name));
    for (let job = 0; job < 8; job++) await user.run('sender', jobs.send, job);
    jobs.close();
    await Promise.all(runs);
    expect(seen).toHaveLength(8);
    expect(seen.filter(([name, store]) => name !== store)).toEqual([]);
  });
});

describe.each([
  ['sleep', (signal) => sleep(60_000, { signal })],
  ['retry', (signal) => retry(never, { signal })],
  ['batchAsync', (signal) => batchAsync(never, { wait: 60_000, signal })(1)],
  ['debounceAsync', (signal) => debounceAsync(String, 60_000, { signal })()],
  ...Object.entries(POOLS).map(([name, run]) => [name, (signal) => run(trackAsync([1]), never, { signal })]),
])('%s', (_, start) => {
  it.each(['before', 'during'])(
    'fails with an AbortError for an abort with no reason, %s it',
    async (when) => {
      const controller = new BareController();
      if (when === 'before') controller.abort();
      const outcome = start(controller.signal).catch((thrown) => thrown);
      await idle();
      controller.abort();
      expect(await outcome).toBeInstanceOf(Error);
      expect((await outcome).name).toBe('AbortError');
    },
  );

  it('keeps a reason of null', () => expect(start(AbortSignal.abort(null))).rejects.toBeNull());
});

it('times out with a TimeoutError where signals carry no reason', () =>
  withGlobal('AbortController', BareController, async () => {
    const work = (signal) => sleep(60_000, { signal });
    await expect(withTimeout(work, 1)).rejects.toMatchObject({ name: 'TimeoutError' });
  }));

it('reads lines of text with no TextDecoder, and names it for bytes', () =>
  withGlobal('TextDecoder', undefined, async () => {
    expect(await collect(asyncIter.lines('a\nb'))).toEqual(['a', 'b']);
    expect(await collect(asyncIter.lines('a', { encoding: 'utf-8' }))).toEqual(['a']);
    await expect(collect(asyncIter.lines(Uint8Array.of(97)))).rejects.toThrow(
      'asyncIter.lines: the host must have TextDecoder, got undefined; pass text in place of bytes, or load a polyfill',
    );
  }));

it('names a missing ReadableStream', () =>
  withGlobal('ReadableStream', undefined, () => {
    expect(() => asyncIter.toStream([1])).toThrow('asyncIter.toStream: the host must have ReadableStream');
  }));

it.each([
  ['debounce', 'last', (fn) => debounce(fn, 1)],
  ['debounceAsync', 'last', (fn) => debounceAsync(fn, 1)],
  ['throttle', 'first', (fn) => throttle(fn, 1, { leading: false })],
  ['batchAsync', 'first', (fn) => batchAsync((keys) => keys.map(fn))],
  ['memoizeAsync', 'first', memoizeAsync],
])('%s makes a shared run in the async context of the %s call', async (_, expected, wrap) => {
  const user = new AsyncLocalStorage();
  const { promise, resolve } = deferred();
  const shared = wrap(() => resolve(user.getStore()));
  for (const name of ['first', 'last']) user.run(name, shared);
  expect(await promise).toBe(expected);
});
