import fc from 'fast-check';
import { timeout } from '../../src/asyncIter/timeout';
import { collect, deferred, never, stateOf } from '../support/async';
import { checkOperator } from './model';

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

describe('asyncIter.timeout', () => {
  it('gives the items of a source that is in time', () => checkOperator(fc.nat(), timeout, (items) => items));

  it.each([0, 50, 2 ** 32 + 5])('fails after %i ms, and not before', async (ms) => {
    const read = timeout([never()], ms).next();
    if (ms > 0) jest.advanceTimersByTime(ms - 1);
    expect(await stateOf(read)).toBe('pending');
    jest.advanceTimersByTime(1);
    await expect(read).rejects.toMatchObject({
      name: 'TimeoutError',
      message: `asyncIter.timeout: no item within ${ms} ms`,
    });
  });

  it('never fails with a limit of Infinity', async () => {
    const read = timeout([never()], Infinity).next();
    jest.advanceTimersByTime(2 ** 34);
    expect(await stateOf(read)).toBe('pending');
  });

  it("starts the clock again for each item, and does not count the reader's time", async () => {
    const slow = [deferred(), deferred()];
    const items = timeout([slow[0].promise, slow[1].promise], 100);
    for (const { resolve } of slow) {
      const read = items.next();
      jest.advanceTimersByTime(99);
      resolve('in time');
      expect((await read).value).toBe('in time');
      jest.advanceTimersByTime(1000);
    }
    expect(await collect(items)).toEqual([]);
  });

  it.each([
    [-1, '-1'],
    [NaN, 'NaN'],
    ['3', '"3"'],
    [undefined, 'undefined'],
  ])('refuses a limit of %p at the call', (ms, shown) => {
    expect(() => timeout([], ms)).toThrow(
      new RangeError(`asyncIter.timeout: ms must be a number of milliseconds >= 0, got ${shown}`),
    );
  });
});
