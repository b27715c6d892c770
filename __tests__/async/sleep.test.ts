import { getEventListeners } from 'node:events';
import fc from 'fast-check';
import { sleep } from '../../src/async/sleep';
import { stateOf } from '../support/async';
import { startClock, useFakeClock } from './clock';

const error = new Error('expected');

useFakeClock();

describe('sleep', () => {
  it('ends at its time or at the abort, whichever is first, and leaves nothing behind', () =>
    fc.assert(
      fc.asyncProperty(fc.integer({ min: 1, max: 5 }), fc.nat(6), async (steps, abortAfter) => {
        const clock = startClock();
        const controller = new AbortController();
        const outcome = clock.watch(sleep(steps * 10, { signal: controller.signal }));
        await clock.advance(abortAfter * 10);
        if (abortAfter < steps) controller.abort(error);
        await clock.advance(0);
        expect(outcome).toEqual(abortAfter < steps ? { error, at: abortAfter * 10 } : { at: steps * 10 });
        expect([jest.getTimerCount(), getEventListeners(controller.signal, 'abort')]).toEqual([0, []]);
      }),
      { numRuns: 30 },
    ));

  it('waits 30 days on one timer at a time', async () => {
    const ms = 30 * 24 * 3600 * 1000;
    const slept = sleep(ms);
    jest.advanceTimersByTime(ms - 1);
    expect([await stateOf(slept), jest.getTimerCount()]).toEqual(['pending', 1]);
    jest.advanceTimersByTime(1);
    expect([await stateOf(slept), jest.getTimerCount()]).toEqual([{ value: undefined }, 0]);
  });

  it('sets no timer for a signal that has fired', async () => {
    await expect(sleep(Infinity, { signal: AbortSignal.abort(error) })).rejects.toBe(error);
    expect(jest.getTimerCount()).toBe(0);
  });

  it('works as a callback', async () => {
    const all = Promise.all([0, 5].map(sleep));
    jest.advanceTimersByTime(5);
    expect(await all).toEqual([undefined, undefined]);
  });
});
