// Signals, streams, timers and async context.
import * as sheaves from 'sheaves';
import { each, fails, ok, same } from '../support/expect.js';
import { AsyncLocalStorage, has, needs } from '../support/features.js';

const { asyncIter, debounceAsync, filterAsync, forEachAsync, lazyAsync, limitConcurrency } = sheaves;
const { mapAsync, mapSettled, range, retry, sleep, throttle, withTimeout, batchAsync, TtlMap } = sheaves;

const never = () => new Promise(() => {});

/** Each takes what `mapAsync` takes. */
const POOLS = {
  mapAsync,
  mapSettled,
  filterAsync,
  forEachAsync,
  'asyncIter.map': (...args) => asyncIter.toArray(asyncIter.map(...args)),
  'asyncIter.filter': (...args) => asyncIter.toArray(asyncIter.filter(...args)),
  'asyncIter.forEach': asyncIter.forEach,
  lazyAsync: (items, fn, options) => lazyAsync(items).map(fn, options).toArray(),
};

/** Each waits until its signal aborts. */
const WAITS = {
  sleep: (signal) => sleep(60_000, { signal }),
  retry: (signal) => retry(() => Promise.reject(new Error('busy')), { delay: 60_000, signal }),
  debounceAsync: (signal) => debounceAsync(never, 60_000, { signal })(),
  batchAsync: (signal) => batchAsync(never, { wait: 60_000, signal })(1),
  ...Object.fromEntries(
    Object.entries(POOLS).map(([name, pool]) => [name, (signal) => pool([1], never, { signal })]),
  ),
};

export default {
  async 'mapAsync runs with its default options'() {
    same(await mapAsync([1], async (x) => x), [1]);
  },

  ...each('%s runs 20 calls at once, each listening to its signal', POOLS, async (pool) => {
    const done = [];
    await pool(range(20), (n, _, signal) => sleep(1, { signal }).then(() => done.push(n)), {
      concurrency: 20,
    });
    same(done.length, 20);
  }),

  ...each('%s rejects with an AbortError, before and during its wait', WAITS, async (wait) => {
    const controller = new AbortController();
    const waiting = wait(controller.signal);
    setTimeout(() => controller.abort(), 1);
    await fails(() => waiting, /^AbortError/);
    await fails(() => wait(controller.signal), /^AbortError/);
  }),

  ...each("%s rejects with the signal's reason", WAITS, async (wait) => {
    needs('AbortSignal.prototype.reason');
    const controller = new AbortController();
    const waiting = wait(controller.signal);
    controller.abort(new RangeError('enough'));
    await fails(() => waiting, /^RangeError: enough$/);
  }),

  async "a failed call aborts the others, by a signal of the host's class"() {
    let other;
    const task = (n, _, signal) => (n === 0 ? ((other = signal), never()) : Promise.reject(new Error('no')));
    await fails(() => mapAsync([0, 1], task), /^Error: no$/);
    same([other instanceof AbortSignal, other.aborted], [true, true]);
  },

  async 'a timeout is a TimeoutError, also through work that obeys its signal'() {
    await fails(() => withTimeout((signal) => sleep(60_000, { signal }), 1), /^TimeoutError/);
    await fails(() => asyncIter.timeout(asyncIter.channel(), 1).next(), /^TimeoutError/);
  },

  async 'toStream gives a stream that can be read back, or names ReadableStream'() {
    if (has('ReadableStream')) same(await asyncIter.toArray(asyncIter.toStream([1, 2])), [1, 2]);
    else await fails(() => asyncIter.toStream([1]), /^TypeError: asyncIter.toStream: .*ReadableStream/);
  },

  async 'leaving a stream early cancels and unlocks it'() {
    needs('ReadableStream');
    let isCancelled = false;
    const stream = new ReadableStream({
      pull: (queue) => queue.enqueue(1),
      cancel: () => void (isCancelled = true),
    });
    same(await asyncIter.toArray(asyncIter.take(stream, 2)), [1, 1]);
    same([isCancelled, stream.locked], [true, false]);
  },

  async "a TtlMap expires by the host's clock"() {
    const cache = new TtlMap([['oat', 1]], { ttl: 5 }).set('rye', 2, 600_000);
    await sleep(30);
    same([...cache.keys()], ['rye']);
  },

  async "limitConcurrency starts a call at once, and runs a queued one in its caller's context"() {
    needs('AsyncLocalStorage');
    const user = new AsyncLocalStorage();
    const started = [];
    const whoAsks = limitConcurrency(async () => {
      started.push(user.getStore());
      await sleep(1);
      return user.getStore();
    }, 1);
    const answers = ['Ann', 'Bo', 'Cy'].map((name) => user.run(name, whoAsks));
    same(started, ['Ann']);
    same(await Promise.all(answers), ['Ann', 'Bo', 'Cy']);
  },

  ...each("%s keeps its caller's context", POOLS, async (pool) => {
    needs('AsyncLocalStorage');
    const user = new AsyncLocalStorage();
    const seen = [];
    const task = (name) => (seen.push(name === user.getStore()), sleep(1));
    const runAs = (name) => user.run(name, () => pool([name, name, name], task, { concurrency: 2 }));
    await Promise.all(['Ann', 'Bo'].map(runAs));
    same(seen, Array(6).fill(true));
  }),

  async 'a shared run has the context of the call that set its timer'() {
    needs('AsyncLocalStorage');
    const user = new AsyncLocalStorage();
    const save = debounceAsync(() => user.getStore(), 1);
    same(await Promise.all(['Ann', 'Bo'].map((name) => user.run(name, save))), ['Bo', 'Bo']);

    const trailing = await new Promise((resolve) => {
      const report = throttle((isLast) => isLast && resolve(user.getStore()), 1);
      user.run('Ann', report, false);
      user.run('Bo', report, true);
    });
    ok(trailing === 'Ann', `throttle ran for ${trailing}, who began the burst`);
  },
};
