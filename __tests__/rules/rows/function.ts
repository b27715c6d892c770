import { callback, duration } from '../parameters';

const double = () => callback((n) => n * 2);
const use = (fn) => fn(3);

function runAtOnce(paced) {
  paced(3);
  const result = paced.flush();
  paced.cancel();
  return result;
}
const paced = {
  use: runAtOnce,
  refuses: [
    [[Math.abs, 10, true], /options must be an object such as \{ leading/],
    [[Math.abs, 10, { leading: false, trailing: false }], /leading or trailing/],
    [[Math.abs, 10, AbortSignal.abort()], /\{ signal \}/],
    [[Math.abs, 10, { signal: new AbortController() }], /\{ signal \}/],
  ],
};

export default {
  debounce: { args: [double(), duration(10), { maxWait: duration(50) }], ...paced },
  compositeKey: { args: ['a', 1], refuses: [[[['a', 1]], 'a Date or a primitive']] },
  flow: { args: [double(), double()], use, refuses: [[[[String, Number]], 'spread it']] },
  identity: [3],
  matches: { args: [{ id: 1 }], use: (test) => [test({ id: 1, kg: 2 }), test({ id: 2 })] },
  memoize: { args: [double(), { key: double() }], use },
  memoizeAsync: { args: [double(), { key: double() }], use },
  negate: { args: [double()], use },
  noop: [],
  once: { args: [double()], use },
  pipe: [3, double(), double()],
  property: { args: ['a.b'], use: (read) => read({ a: { b: 1 } }), refuses: [[[null], 'a property name']] },
  tap: { args: [double()], use, refuses: [[[[1], String], 'tap(fn)(value)']] },
  throttle: { args: [double(), duration(10), {}], ...paced },
  uniqueId: { args: ['row-'], use: (id) => id.replace(/\d+$/, 'count') },
};
