import { idle } from '../support/async';

export function useFakeClock() {
  beforeEach(() => jest.useFakeTimers({ doNotFake: ['nextTick', 'queueMicrotask'] }));
  afterEach(() => jest.useRealTimers());
}

/** Starts a count of milliseconds. `advance` moves the fake timers on, and lets promises settle at each step of 10. */
export function startClock() {
  const clock = {
    now: 0,
    async advance(ms) {
      await idle();
      for (const end = clock.now + ms; clock.now < end; await idle()) {
        clock.now += 10;
        jest.advanceTimersByTime(10);
      }
    },
    /** An object that gets the `value` or `error` of the promise, and the time `at` which it came. */
    watch(promise) {
      const outcome = {};
      promise.then(
        (value) => Object.assign(outcome, { value, at: clock.now }),
        (error) => Object.assign(outcome, { error, at: clock.now }),
      );
      return outcome;
    },
  };
  return clock;
}
