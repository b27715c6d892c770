import fc from 'fast-check';
import { backoff } from '../../src/async/backoff';
import { retry } from '../../src/async/retry';
import { startClock, useFakeClock } from './clock';

useFakeClock();

describe('backoff', () => {
  it('doubles from 100 ms up to 30 s by default', () => {
    expect([1, 2, 3, 9, 10, 5000].map(backoff({ jitter: false }))).toEqual([
      100, 200, 400, 25_600, 30_000, 30_000,
    ]);
  });

  it('multiplies the wait at each attempt, caps it, and only then draws a share of it', () => {
    const anyFraction = fc.constantFrom(0, 0.25, 0.5, 0.75);
    fc.assert(
      fc.property(
        fc.nat(500),
        fc.integer({ min: 1, max: 4 }),
        fc.nat(9000),
        anyFraction,
        (initial, factor, max, share) => {
          const delay = backoff({ initial, factor, max, random: () => share });
          for (let attempt = 1, wait = initial; attempt < 12; attempt++, wait *= factor) {
            expect(delay(attempt)).toBe(share * Math.min(wait, max));
          }
        },
      ),
    );
  });

  it('draws from Math.random by default, anew for each wait', () => {
    const random = jest.spyOn(Math, 'random').mockReturnValueOnce(0.5).mockReturnValueOnce(0.25);
    expect([1, 1].map(backoff())).toEqual([50, 25]);
    random.mockRestore();
  });

  it('gives no NaN once the power has overflowed', () => {
    expect(backoff({ initial: 0, jitter: false })(5000)).toBe(0);
    expect(backoff({ max: Infinity, random: () => 0 })(5000)).toBe(0);
  });

  it('spaces out the attempts of retry', async () => {
    const clock = startClock();
    const times = [];
    const fail = () => Promise.reject(times.push(clock.now));
    clock.watch(retry(fail, { delay: backoff({ initial: 10, factor: 3, max: 50, jitter: false }) }));
    await clock.advance(200);
    expect(times).toEqual([0, 10, 40, 90]);
  });

  it.each([0, -1, NaN, '2'])('refuses a factor of %p', (factor) => {
    expect(() => backoff({ factor })).toThrow('backoff: factor must be a positive number');
  });

  it('refuses an attempt that is counted from 0, and a random number out of range', () => {
    expect(() => backoff()(0)).toThrow(new RangeError('backoff: attempt must be a positive integer, got 0'));
    expect(() => backoff({ random: () => 7 })(1)).toThrow('backoff: random must give a number in [0, 1)');
  });
});
