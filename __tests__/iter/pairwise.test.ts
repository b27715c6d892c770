import fc from 'fast-check';
import { pairwise as eager } from '../../src/array/pairwise';
import { pairwise } from '../../src/iter/pairwise';
import { trickyArray } from '../support/arbitraries';
import { expectLazyTwin } from './laziness';

describe('iter.pairwise', () => {
  it('pairs an undefined first item too', () => {
    expect([...pairwise([undefined, 1])]).toStrictEqual([[undefined, 1]]);
  });

  it('is the lazy twin of pairwise', () => {
    fc.assert(fc.property(trickyArray, (items) => expectLazyTwin(pairwise, eager, items)));
  });
});
