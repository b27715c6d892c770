import fc from 'fast-check';
import { withTimeout } from '../../src/async/withTimeout';
import { emittedDuring, never, stateOf } from '../support/async';
import { startClock, useFakeClock } from './clock';

const error = new Error('expected');

useFakeClock();

describe('withTimeout', () => {
  it('settles as the work does if that is in time, and otherwise at the deadline', () =>
    fc.assert(
      fc.asyncProperty(
        fc.constantFrom(10, 30, 50),
        fc.constantFrom(20, 40),
        fc.boolean(),
        fc.boolean(),
        async (takes, ms, fails, isFunction) => {
          const clock = startClock();
          const work = new Promise((resolve, reject) =>
            setTimeout(() => (fails ? reject(error) : resolve('done')), takes),
          );
          const start = jest.fn(() => work);
          const outcome = clock.watch(withTimeout(isFunction ? start : work, ms));
          const unhandled = await emittedDuring('unhandledRejection', () => clock.advance(takes));

          const late = { error: expect.objectContaining({ name: 'TimeoutError' }), at: ms };
          expect(outcome).toEqual(
            takes > ms ? late : { ...(fails ? { error } : { value: 'done' }), at: takes },
          );
          if (isFunction) expect(start.mock.calls[0][0].reason).toBe(takes > ms ? outcome.error : undefined);
          expect([unhandled, jest.getTimerCount()]).toEqual([[], 0]);
        },
      ),
      { numRuns: 50 },
    ));

  it('rejects when the function throws, and clears its timer', async () => {
    const work = () => {
      throw error;
    };
    await expect(withTimeout(work, Infinity)).rejects.toBe(error);
    expect(jest.getTimerCount()).toBe(0);
  });

  it('times out even if the work answers its signal with a result', async () => {
    const result = withTimeout((signal) => new Promise((resolve) => (signal.onabort = resolve)), 0);
    jest.advanceTimersByTime(0);
    await expect(result).rejects.toThrow('withTimeout: no result within 0 ms');
  });

  it('keeps a deadline beyond 2 ** 31 ms', async () => {
    const result = withTimeout(never(), 2 ** 32);
    jest.advanceTimersByTime(2 ** 32 - 1);
    expect(await stateOf(result)).toBe('pending');
    jest.advanceTimersByTime(1);
    await expect(result).rejects.toMatchObject({ name: 'TimeoutError' });
  });
});
