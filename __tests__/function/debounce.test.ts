import fc from 'fast-check';
import { debounce } from '../../src/function/debounce';
import { edges, expectLikeModel, runTimes, scripts, watchRealTimers } from './pacing';

const DAY = 86_400_000;

beforeEach(() => jest.useFakeTimers());
afterEach(() => {
  jest.restoreAllMocks();
  jest.useRealTimers();
});

describe('debounce', () => {
  it('runs the latest call, with its `this`, once the calls pause', () => {
    const fn = jest.fn((n) => n * 2);
    const owner = { save: debounce(fn, 100) };
    expect(owner.save(1)).toBeUndefined();
    jest.advanceTimersByTime(99);
    owner.save(2);
    jest.advanceTimersByTime(99);
    expect(fn).not.toHaveBeenCalled();
    jest.advanceTimersByTime(1);
    expect(fn.mock.calls).toEqual([[2]]);
    expect(fn.mock.contexts[0]).toBe(owner);
    expect(owner.save(3)).toBe(4);
  });

  it('waits for the next turn when given no time', () => {
    expect(runTimes((fn) => debounce(fn), [0])).toEqual([0]);
  });

  it('runs every maxWait under a steady stream of calls', () => {
    const calls = [0, 40, 80, 120, 160, 200, 240];
    expect(runTimes((fn) => debounce(fn, 50, { maxWait: 110 }), calls)).toEqual([110, 220, 290]);
  });

  it('needs only the timers to be faked', () => {
    jest.useFakeTimers({ doNotFake: ['Date', 'performance', 'hrtime'] });
    const fn = jest.fn();
    debounce(fn, 5000)();
    jest.advanceTimersByTime(4999);
    expect(fn).toHaveBeenCalledTimes(0);
    jest.advanceTimersByTime(1);
    expect(fn).toHaveBeenCalledTimes(1);
  });

  it('waits 30 days with one timer at a time', () => {
    const fn = jest.fn();
    debounce(fn, 30 * DAY)();
    for (let day = 0; day < 30; day++) {
      expect([jest.getTimerCount(), fn.mock.calls.length]).toEqual([1, 0]);
      jest.advanceTimersByTime(DAY);
    }
    expect([jest.getTimerCount(), fn.mock.calls.length]).toEqual([0, 1]);
  });

  it('keeps the process alive only while a call waits', () => {
    const isHeld = watchRealTimers();
    const debounced = debounce(() => {}, DAY, { leading: true });
    debounced();
    expect(isHeld()).toBe(false);
    debounced();
    expect(isHeld()).toBe(true);
    debounced.cancel();
  });

  it('runs when lodash does', () => {
    const lodash = jest.requireActual('lodash').runInContext({ Date, setTimeout, clearTimeout });
    // No two events fall on the same millisecond.
    const gaps = fc.array(fc.constantFrom(10, 20, 40, 90), { maxLength: 12 });
    fc.assert(
      fc.property(gaps, edges, fc.boolean(), (gaps, options, limited) => {
        let time = 0;
        const calls = gaps.map((gap) => (time += gap));
        const all = limited && !options.leading ? { ...options, maxWait: 77 } : options;
        expect(runTimes((fn) => debounce(fn, 35, all), calls)).toEqual(
          runTimes((fn) => lodash.debounce(fn, 35, all), calls),
        );
      }),
    );
  });

  it('follows a model through calls, cancel, flush, abort, errors and calls from within', () => {
    fc.assert(
      fc.property(scripts, edges, fc.constantFrom(undefined, 17, 23), (script, options, maxWait) => {
        const create = (fn, signal) => debounce(fn, 10, { ...options, maxWait, signal });
        expectLikeModel(script, create, (run) => model(run, 10, { ...options, maxWait }));
      }),
    );
  });
});

function model(run, wait, { leading, trailing, maxWait = Infinity }) {
  let burst;
  const cancel = () => void (burst = undefined);
  const end = () => {
    const { args } = burst;
    cancel();
    if (args) run(args);
  };
  return {
    cancel,
    pending: () => burst?.args !== undefined,
    flush: () => burst?.args && end(),
    call(args) {
      const isFirst = !burst;
      burst = { age: 0, ...burst, quiet: 0 };
      if (isFirst && leading) run(args);
      else if (trailing) burst.args = args;
    },
    tick() {
      if (!burst) return;
      burst.quiet++;
      if (++burst.age === maxWait) {
        const { args } = burst;
        if (!args) return cancel();
        burst = { quiet: burst.quiet, age: 0 };
        try {
          run(args);
        } finally {
          if (burst.quiet === wait) end();
        }
      } else if (burst.quiet === wait) end();
    },
  };
}
