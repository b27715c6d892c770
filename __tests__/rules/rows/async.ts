import { callback, count, duration, each, size, source } from '../parameters';

const { signal } = new AbortController();
const use = (fn) => fn(3);
const bareSignal = [[[1], String, signal], '{ signal }'];

export default {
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
