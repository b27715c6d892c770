// Drives a debounced or throttled function through a random script under fake timers, beside a model that counts
// off the milliseconds one by one.
import { getEventListeners } from 'node:events';
import fc from 'fast-check';

const step = fc.oneof(
  { weight: 5, arbitrary: fc.constantFrom('call', 'call', 'call', 'call and throw', 'call and call again') },
  { weight: 6, arbitrary: fc.integer({ min: 1, max: 14 }) },
  { weight: 2, arbitrary: fc.constantFrom('cancel', 'flush', 'flush', 'cancel', 'abort') },
);
export const scripts = fc.array(step, { maxLength: 40, size: 'max' });
export const edges = fc.constantFrom(
  { leading: true, trailing: true },
  { leading: true, trailing: false },
  { leading: false, trailing: true },
);

/** Everything that a caller can see. `create(fn)` gives `{ paced, tick, abort }`. */
function play(script, create) {
  const log = [];
  let now = 0;
  const { paced, tick, abort } = create((id, step) => {
    log.push(`run ${id} at ${now}`);
    if (step === 'call and throw') throw new Error(`from ${id}`);
    if (step === 'call and call again') paced(`${id} again`);
    return id;
  });
  const attempt = (action) => {
    try {
      const result = action();
      if (result !== undefined) log.push(`gave ${result}`);
    } catch (error) {
      log.push(error.message);
    }
  };
  [...script, 100].forEach((step, id) => {
    if (typeof step === 'number') {
      for (const end = now + step; now < end; attempt(tick)) now++;
    } else if (step === 'abort') abort();
    else attempt(() => (step.startsWith('call') ? paced(id, step) : paced[step]()));
    log.push(paced.pending());
  });
  return log;
}

/** `model(fn)` gives `{ call, tick, cancel, flush, pending }`. */
export function expectLikeModel(script, create, model) {
  const controller = new AbortController();
  const actual = play(script, (fn) => ({
    paced: create(fn, controller.signal),
    tick: () => void jest.advanceTimersByTime(1),
    abort() {
      controller.abort();
      expect(jest.getTimerCount()).toBe(0);
    },
  }));
  const expected = play(script, (fn) => {
    let aborted = false;
    let result;
    const { call, tick, cancel, flush, pending } = model((args) => (result = fn(...args)));
    const paced = (...args) => {
      if (!aborted) call(args);
      return result;
    };
    const flushed = () => {
      flush();
      return result;
    };
    const abort = () => {
      aborted = true;
      cancel();
    };
    return { paced: Object.assign(paced, { cancel, pending, flush: flushed }), tick, abort };
  });
  expect(actual).toEqual(expected);
  expect(jest.getTimerCount()).toBe(0);
  expect(getEventListeners(controller.signal, 'abort')).toEqual([]);
}

/** The times at which a function runs, given the times at which it is called. */
export function runTimes(create, callTimes) {
  const start = jest.now();
  const times = [];
  const paced = create(() => times.push(jest.now() - start));
  for (const time of callTimes) {
    jest.advanceTimersByTime(start + time - jest.now());
    paced();
  }
  jest.runAllTimers();
  return times;
}

/** Whether each timer that is set from now on would keep Node alive. */
export function watchRealTimers() {
  jest.useRealTimers();
  const { results } = jest.spyOn(globalThis, 'setTimeout').mock;
  return () => results.at(-1).value.hasRef();
}
