import { rejects } from 'node:assert/strict';
import pLimit, { limitFunction } from 'p-limit';
import pMap, { pMapIterable, pMapSkip } from 'p-map';
import pRetry, { AbortError } from 'p-retry';
import { checkSection, S, same } from './checkSection.js';

/** The most calls that `run` has under way at a time. */
async function peakOf(run) {
  let running = 0;
  let peak = 0;
  await run(async () => {
    peak = Math.max(peak, ++running);
    await S.sleep(5);
    running--;
  });
  return peak;
}

const items = [1, 2, 3];
const busy = new Error('busy');

checkSection('p-map', {
  async 'pMap(items, fn, { concurrency })'() {
    for (const map of [pMap, S.mapAsync]) {
      same(await peakOf((fn) => map(items, fn)), 3);
      same(await peakOf((fn) => map(items, fn, { concurrency: 2 })), 2);
    }
    same(await pMap(['a'], (...given) => given), [['a', 0]]);
    same(await S.mapAsync(['a'], (item, index, signal) => [item, index, signal.aborted]), [['a', 0, false]]);
  },
  async 'stopOnError: false'() {
    const fn = async (n) => (n === 1 ? Promise.reject(busy) : n);
    await rejects(pMap(items, fn, { stopOnError: false }), AggregateError);
    await rejects(S.mapAsync(items, fn, { stopOnError: false }), (error) => error === busy);
    same(await S.mapSettled(items, fn), await Promise.allSettled(items.map(fn)));
  },
  async pMapSkip() {
    const skipWith = (skip) => (n) => (n === 2 ? skip : n);
    same(await pMap(items, skipWith(pMapSkip)), [1, 3]);
    same(await S.mapAsync(items, skipWith(pMapSkip)), [1, pMapSkip, 3]);
    same(await S.asyncIter.toArray(S.asyncIter.filterMap(items, skipWith(undefined))), [1, 3]);
  },
  async 'pMapIterable(items, fn)'() {
    same(await peakOf((fn) => S.asyncIter.toArray(pMapIterable(items, fn))), 3);
    same(await peakOf((fn) => S.asyncIter.toArray(S.asyncIter.map(items, fn))), 1);
  },
});

checkSection('p-limit', {
  async 'limitFunction(fn, { concurrency })'() {
    const started = [];
    const calls = [
      limitFunction(() => started.push('theirs'), { concurrency: 1 })(),
      S.limitConcurrency(() => started.push('ours'), 1)(),
    ];
    same(started, ['ours']);
    await Promise.all(calls);
    same(started, ['ours', 'theirs']);
  },
  async 'pLimit(concurrency)'() {
    const limits = [pLimit(2), S.limitConcurrency((task) => task(), 2)];
    for (const limit of limits) same(await peakOf((fn) => Promise.all(items.map(() => limit(fn)))), 2);
    same(
      limits.map(({ activeCount, pendingCount, clearQueue }) => [
        activeCount,
        pendingCount,
        typeof clearQueue,
      ]),
      [
        [0, 0, 'function'],
        [undefined, undefined, 'undefined'],
      ],
    );
  },
});

/** Retries a function that always fails, with timers that fire at once. Gives the attempts and the waits. */
async function failing(test, retry, options, error = busy) {
  const waits = [];
  const timer = test.mock.method(globalThis, 'setTimeout', (fire, wait) => {
    if (wait > 0) waits.push(wait);
    setImmediate(fire);
  });
  const fn = test.mock.fn(() => Promise.reject(error));
  await rejects(retry(fn, options));
  timer.mock.restore();
  return { attempts: fn.mock.callCount(), waits };
}

checkSection('p-retry', {
  async 'pRetry(fn)'(test) {
    same(await failing(test, pRetry), { attempts: 11, waits: S.times(10, (n) => 1000 * 2 ** n) });
    same(await failing(test, S.retry), { attempts: 4, waits: [] });
  },
  async 'minTimeout, maxTimeout, factor'(test) {
    const options = { retries: 3, minTimeout: 10, maxTimeout: 50, factor: 3 };
    const delay = S.backoff({ initial: 10, max: 50, factor: 3, jitter: false });
    same((await failing(test, pRetry, options)).waits, [10, 30, 50]);
    same((await failing(test, S.retry, options)).waits, []);
    same((await failing(test, S.retry, { delay })).waits, [10, 30, 50]);
    same([1, 20].map(S.backoff({ random: () => 0.5 })), [50, 15_000]);
  },
  async 'shouldRetry({ error, attemptNumber })'(test) {
    const asked = [];
    await failing(test, pRetry, {
      shouldRetry: ({ error, attemptNumber }) => void asked.push([error, attemptNumber]),
    });
    await failing(test, S.retry, { shouldRetry: (...given) => void asked.push(given) });
    same(asked, [
      [busy, 1],
      [busy, 1],
    ]);
  },
  async 'A TypeError or an AbortError from fn'(test) {
    const attempts = async (retry, error) => (await failing(test, retry, { retries: 3 }, error)).attempts;
    for (const error of [new TypeError('bug'), new AbortError('gone')]) {
      same([await attempts(pRetry, error), await attempts(S.retry, error)], [1, 4]);
    }
    same(await attempts(pRetry, new TypeError('fetch failed')), 4);
  },
  async onFailedAttempt(test) {
    const calls = async (retry, option) => {
      const log = test.mock.fn(() => true);
      await failing(test, retry, { retries: 2, [option]: log });
      return log.mock.callCount();
    };
    same(await calls(pRetry, 'onFailedAttempt'), 3);
    same(await calls(S.retry, 'onFailedAttempt'), 0);
    same(await calls(S.retry, 'shouldRetry'), 2);
  },
  async maxRetryTime(test) {
    same((await failing(test, pRetry, { maxRetryTime: 0 })).attempts, 1);
    same((await failing(test, S.retry, { maxRetryTime: 0 })).attempts, 4);
    const fail = () => Promise.reject(busy);
    await rejects(pRetry(fail, { maxRetryTime: 5 }), (error) => error === busy);
    await rejects(S.retry(fail, { delay: 60_000, signal: AbortSignal.timeout(5) }), { name: 'TimeoutError' });
  },
});
