import fc from 'fast-check';
import { filterAsync } from '../../src/async/filterAsync';
import { anyTest } from '../asyncIter/model';
import { trickyArray } from '../support/arbitraries';
import { trackAsync } from '../support/async';

describe('filterAsync', () => {
  it('gives what Array#filter gives, however the tests finish', () =>
    fc.assert(
      fc.asyncProperty(fc.scheduler(), trickyArray, anyTest, async (scheduler, items, test) => {
        const slowTest = (item, index) => scheduler.schedule(Promise.resolve(test(item, index)));
        expect(await scheduler.waitFor(filterAsync(trackAsync(items), slowTest))).toStrictEqual(
          items.filter(test),
        );
      }),
    ));

  it('keeps the order of a few items that are far apart and finish backwards', async () => {
    const finishers = [];
    const test = (n) => n % 50_000 === 0 && new Promise((resolve) => finishers.unshift(resolve));
    const kept = filterAsync(Array(100_001).keys(), test);
    for (const finish of finishers) finish(true);
    expect(await kept).toEqual([0, 50_000, 100_000]);
  });
});
