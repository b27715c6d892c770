import fc from 'fast-check';
import { uniq } from '../../src/iter/uniq';
import { uniq as eager } from '../../src/sets/uniq';
import { trickyArray } from '../support/arbitraries';
import { expectLazyTwin } from './laziness';

describe('iter.uniq', () => {
  it('keeps the sign of the first zero', () => {
    expect([...uniq([-0, 0])]).toEqual([-0]);
  });

  it('is the lazy twin of uniq', () => {
    fc.assert(fc.property(trickyArray, (items) => expectLazyTwin(uniq, eager, items)));
  });

  it('ignores the index of Array#map', () => {
    expect([[1, 1]].map(uniq).map((result) => [...result])).toEqual([[1]]);
  });
});
