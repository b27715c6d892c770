import fc from 'fast-check';
import { filterMap as eager } from '../../src/array/filterMap';
import { filterMap } from '../../src/iter/filterMap';
import { trickyArray } from '../support/arbitraries';
import { predicate } from '../array/model';
import { expectLazyTwin } from './laziness';

describe('iter.filterMap', () => {
  it('keeps every falsy result but undefined', () => {
    expect([...filterMap([null, undefined, 0, false], (item) => item)]).toEqual([null, 0, false]);
  });

  it('is the lazy twin of filterMap', () => {
    fc.assert(
      fc.property(trickyArray, predicate, (items, test) => {
        expectLazyTwin(filterMap, eager, items, (item, index) => (test(item, index) ? item : undefined));
      }),
    );
  });
});
