import { filterMap } from '../../src/asyncIter/filterMap';
import { collect } from '../support/async';
import { anyTest, checkOperator } from './model';

describe('asyncIter.filterMap', () => {
  it('drops only undefined', async () => {
    const results = filterMap([0, undefined, null, '', false], async (item) => item, { concurrency: 2 });
    expect(await collect(results)).toEqual([0, null, '', false]);
  });

  it('gives what a map and a filter give', () =>
    checkOperator(
      anyTest,
      (source, test) => filterMap(source, async (item, index) => (test(item, index) ? [item] : undefined)),
      (items, test) => items.filter(test).map((item) => [item]),
    ));
});
