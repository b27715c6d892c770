import { getEventListeners } from 'node:events';
import fc from 'fast-check';
import { retry } from '../../src/async/retry';
import { deferred, emittedDuring, idle, stateOf } from '../support/async';
import { startClock, useFakeClock } from './clock';

const error = new Error('expected');
const fail = () => Promise.reject(error);

useFakeClock();

/** When each attempt starts, and how it all ends. An attempt is `{ takes, succeeds }`, and fails with its number. */
function model(attempts, { retries, delayOf, giveUpAt, abortAt }) {
  const starts = [];
  const aborted = { starts, outcome: { error: 'aborted', at: abortAt } };
  for (let attempt = 1, now = 0; ; attempt++) {
    if (now > abortAt) return aborted;
    starts.push(now);
    now += attempts[attempt - 1].takes;
    if (now > abortAt) return aborted;
    if (attempts[attempt - 1].succeeds) return { starts, outcome: { value: attempt, at: now } };
    if (attempt > retries || attempt === giveUpAt) return { starts, outcome: { error: attempt, at: now } };
    now += delayOf(attempt);
  }
}

describe('retry', () => {
  it('follows the model, and leaves nothing behind', () => {
    const anyTime = fc.constantFrom(0, 10, 20);
    const anyAttempt = fc.record({ takes: anyTime, succeeds: fc.constantFrom(false, false, false, true) });
    const anyPlan = fc.record({
      retries: fc.nat(3),
      delayOf: anyTime.map((ms) => (attempt) => (attempt % 2 ? ms : 10)),
      giveUpAt: fc.nat(5),
      abortAt: fc.nat(14).map((steps) => steps * 10),
    });
    return fc.assert(
      fc.asyncProperty(
        fc.array(anyAttempt, { minLength: 4, maxLength: 4 }),
        anyPlan,
        async (attempts, plan) => {
          const clock = startClock();
          const controller = new AbortController();
          const starts = [];
          const fn = (attempt) => {
            const { takes, succeeds } = attempts[attempt - 1];
            const finish = () => {
              if (!succeeds) throw attempt;
              return attempt;
            };
            starts.push(clock.now);
            return takes ? new Promise((resolve) => setTimeout(resolve, takes)).then(finish) : finish();
          };
          const shouldRetry = async (thrown, attempt) => thrown === attempt && attempt !== plan.giveUpAt;
          const { signal } = controller;
          const outcome = clock.watch(
            retry(fn, { retries: plan.retries, delay: plan.delayOf, shouldRetry, signal }),
          );
          await clock.advance(plan.abortAt);
          if ('at' in outcome) expect(getEventListeners(signal, 'abort')).toEqual([]);
          controller.abort('aborted');
          await clock.advance(20);
          expect({ starts, outcome }).toEqual(model(attempts, plan));
          expect([jest.getTimerCount(), getEventListeners(signal, 'abort')]).toEqual([0, []]);
        },
      ),
    );
  });

  it('makes attempts at 0, 100 and 200 with 2 retries and a delay of 100', async () => {
    const clock = startClock();
    const starts = [];
    const outcome = clock.watch(retry(() => fail(starts.push(clock.now)), { retries: 2, delay: 100 }));
    await clock.advance(400);
    expect([starts, outcome]).toEqual([[0, 100, 200], { error, at: 200 }]);
  });

  it('makes four attempts by default, each with a signal', async () => {
    const fn = jest.fn(fail);
    await expect(retry(fn)).rejects.toBe(error);
    expect(fn.mock.calls).toEqual([1, 2, 3, 4].map((attempt) => [attempt, expect.any(AbortSignal)]));
  });

  it('clears a long delay on an abort', async () => {
    const controller = new AbortController();
    const fn = jest.fn(fail);
    const result = retry(fn, { delay: 2 ** 32, signal: controller.signal });
    await idle();
    jest.advanceTimersByTime(2 ** 32 - 1);
    controller.abort('aborted');
    await expect(result).rejects.toBe('aborted');
    expect([fn.mock.calls.length, fn.mock.calls[0][1].aborted, jest.getTimerCount()]).toEqual([1, true, 0]);
  });

  it('starts nothing after an abort, before the first attempt or during shouldRetry', async () => {
    const fn = jest.fn(fail);
    await expect(retry(fn, { signal: AbortSignal.abort('early') })).rejects.toBe('early');
    expect(fn).not.toHaveBeenCalled();

    const controller = new AbortController();
    const answer = deferred();
    const unhandled = await emittedDuring('unhandledRejection', async () => {
      const result = retry(fn, { delay: 10, shouldRetry: () => answer.promise, signal: controller.signal });
      await idle();
      controller.abort('late');
      await expect(result).rejects.toBe('late');
      answer.resolve(true);
    });
    expect([unhandled, fn.mock.calls.length, jest.getTimerCount()]).toEqual([[], 1, 0]);
  });

  it('lets timers run between endless attempts', async () => {
    const controller = new AbortController();
    const result = retry(fail, { retries: Infinity, signal: controller.signal });
    expect(await stateOf(result)).toBe('pending');
    controller.abort('enough');
    await expect(result).rejects.toBe('enough');
  });

  it('gives the error to delay, and refuses a result that is no time', async () => {
    const delay = jest.fn();
    await expect(retry(fail, { delay })).rejects.toThrow(/^retry: delay must be .*, got undefined/);
    expect(delay.mock.calls).toEqual([[1, error]]);
  });

  it('works as a callback of Array#map', async () => {
    expect(await Promise.all([() => 'a', () => 'b'].map(retry))).toEqual(['a', 'b']);
  });
});
