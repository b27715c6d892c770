import fc from 'fast-check';
import { throttle } from '../../src/function/throttle';
import { edges, expectLikeModel, runTimes, scripts, watchRealTimers } from './pacing';

const callTimes = fc.uniqueArray(fc.nat(600), { maxLength: 30 }).map((times) => times.sort((a, b) => a - b));

beforeEach(() => jest.useFakeTimers());
afterEach(() => {
  jest.restoreAllMocks();
  jest.useRealTimers();
});

describe('throttle', () => {
  it('starts a new wait after a run that was put off', () => {
    expect(runTimes((fn) => throttle(fn, 100), [0, 10, 120])).toEqual([0, 100, 200]);
  });

  it('passes on `this` and the latest arguments, and gives the latest result', () => {
    const fn = jest.fn((n) => n * 2);
    const owner = { show: throttle(fn) };
    expect([owner.show(1), owner.show(2), owner.show(3), owner.show.flush()]).toEqual([2, 2, 2, 6]);
    expect(fn.mock.contexts).toEqual([owner, owner]);
  });

  it('does not notice the clock being set back', () => {
    const fn = jest.fn();
    const throttled = throttle(fn, 100);
    throttled();
    jest.setSystemTime(Date.now() - 3_600_000);
    throttled();
    expect(fn).toHaveBeenCalledTimes(1);
    jest.advanceTimersByTime(100);
    expect(fn).toHaveBeenCalledTimes(2);
  });

  it('keeps the process alive only while a call waits', () => {
    const isHeld = watchRealTimers();
    const throttled = throttle(() => {}, 60_000);
    throttled();
    expect(isHeld()).toBe(false);
    throttled();
    expect(isHeld()).toBe(true);
    throttled.flush();
    expect(isHeld()).toBe(false);
    throttled.cancel();
  });

  it('stays idle through a wait too long for one timer', () => {
    const started = jest.spyOn(globalThis, 'setTimeout');
    throttle(() => {}, 2 ** 32)();
    jest.advanceTimersByTime(2 ** 31);
    expect(started.mock.results.map(({ value }) => value.hasRef())).toEqual([false, false]);
  });

  it('never runs twice within the wait', () => {
    fc.assert(
      fc.property(callTimes, edges, (calls, options) => {
        const runs = runTimes((fn) => throttle(fn, 50, options), calls);
        expect(runs.filter((time, index) => time - runs[index - 1] < 50)).toEqual([]);
        if (options.trailing && calls.length > 0) expect(runs.at(-1)).toBeGreaterThanOrEqual(calls.at(-1));
      }),
    );
  });

  it('runs when lodash does, up to the first run that was put off', () => {
    const lodash = jest.requireActual('lodash').runInContext({ Date, setTimeout, clearTimeout });
    fc.assert(
      fc.property(callTimes, edges, (calls, options) => {
        const [ours, theirs] = [throttle, lodash.throttle].map((make) =>
          runTimes((fn) => make(fn, 50, options), calls),
        );
        const count = !options.trailing ? Infinity : options.leading ? 2 : 1;
        expect(ours.slice(0, count)).toEqual(theirs.slice(0, count));
      }),
    );
  });

  it('follows a model through calls, cancel, flush, abort, errors and calls from within', () => {
    fc.assert(
      fc.property(scripts, edges, (script, options) => {
        const create = (fn, signal) => throttle(fn, 10, { ...options, signal });
        expectLikeModel(script, create, (run) => model(run, 10, options));
      }),
    );
  });
});

function model(run, wait, { leading, trailing }) {
  let left = 0;
  let latest;
  function flush() {
    if (!latest) return;
    const args = latest;
    [left, latest] = [wait, undefined];
    run(args);
  }
  return {
    flush,
    cancel: () => void ([left, latest] = [0, undefined]),
    pending: () => latest !== undefined,
    call(args) {
      const isFirst = left === 0;
      if (isFirst) left = wait;
      if (isFirst && leading) run(args);
      else if (trailing) latest = args;
    },
    tick: () => void (left > 0 && --left === 0 && flush()),
  };
}
