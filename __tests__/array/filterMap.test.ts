import fc from 'fast-check';
import { filterMap } from '../../src/array/filterMap';
import { trickyArray } from '../support/arbitraries';
import { predicate } from './model';

describe('filterMap', () => {
  it('keeps every falsy result but undefined', () => {
    expect(filterMap([null, undefined, 0, false, ''], (item) => item)).toEqual([null, 0, false, '']);
  });

  it('agrees with a map and then a filter', () => {
    fc.assert(
      fc.property(trickyArray, predicate, (items, test) => {
        const fn = (item, index) => (test(item, index) ? item : undefined);
        expect(filterMap(items, fn)).toStrictEqual(items.map(fn).filter((result) => result !== undefined));
      }),
    );
  });
});
