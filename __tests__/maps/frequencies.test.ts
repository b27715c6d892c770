import fc from 'fast-check';
import { frequencies } from '../../src/maps/frequencies';
import { trickyArray } from '../support/arbitraries';
import { same, expectEntries, distinct } from './support';

describe('maps.frequencies', () => {
  it('counts NaN as one value, both zeros as one, and objects by identity', () => {
    expect([...frequencies([NaN, 0, {}, NaN, -0, {}]).values()]).toEqual([2, 2, 1, 1]);
  });

  it('counts what a filter for each item finds', () => {
    fc.assert(
      fc.property(trickyArray, (items) => {
        const model = distinct(items).map((key) => [key, items.filter((item) => same(item, key)).length]);
        expectEntries(frequencies(items), model);
      }),
    );
  });
});
