import { callback, count, duration, each, size, source } from '../parameters';

const { signal } = new AbortController();
const use = (fn) => fn(3);
const bareSignal = [[[1], String, signal], '{ signal }'];

export default {
  backoff: {
    args: [{ initial: duration(10), max: duration(30), random: callback(() => 0.5) }],
    use,
    refuses: [
      [[100], '{ initial: 100 }'],
      [[{ jitter: 0.5 }], 'true or false'],
    ],
  },
  batchAsync: {
    args: [callback((keys) => keys.map(String)), { wait: duration(1), maxSize: size(2) }],
    use,
    refuses: [
      [[String, 10], '{ wait: 10 }'],
      [[String, signal], '{ signal }'],
    ],
  },
  debounceAsync: {
    args: [callback(String), duration(1)],
    use,
    refuses: [
      [[String, 1, { leading: true }], 'use debounce'],
      [[String, 1, signal], '{ signal }'],
    ],
  },
  filterAsync: { args: [source(), each((n) => n > 2), { concurrency: size(2) }], refuses: [bareSignal] },
  forEachAsync: { args: [source(), each(), { concurrency: size(2) }], refuses: [bareSignal] },
  limitConcurrency: { args: [callback(String), size(2)], use },
  mapAsync: {
    args: [source(), each(), { concurrency: size(2) }],
    refuses: [bareSignal, [[[1], String, 4], '{ concurrency: 4 }'], [[{ a: 1 }, String], 'values(object)']],
  },
  // An error of its callback is a result, so the rules for a callback are tested beside the function.
  mapSettled: {
    args: [source(), (item, index) => [item, index], { concurrency: size(2) }],
    refuses: [bareSignal, [[[1], 'name'], 'fn must be a function']],
  },
  retry: {
    args: [callback((attempt) => attempt), { retries: count(2), delay: duration(0) }],
    refuses: [
      [[String, 5], '{ retries: 5 }'],
      [[Promise.resolve()], 'retry(() => work())'],
      [[String, signal], '{ signal }'],
    ],
  },
  sleep: { args: [duration(1)], refuses: [[[1, signal], '{ signal }']] },
  withTimeout: [callback(() => 'done'), duration(1000)],
};
