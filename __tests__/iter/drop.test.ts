import fc from 'fast-check';
import { drop as eager } from '../../src/array/drop';
import { drop } from '../../src/iter/drop';
import { trickyArray } from '../support/arbitraries';
import { naturals } from '../support/track';
import { smallCount } from '../array/model';
import { expectLazyTwin, firstOf } from './laziness';

describe('iter.drop', () => {
  it('skips into an endless source, or all of it', () => {
    expect(firstOf(drop(naturals(), 5), 2)).toEqual([5, 6]);
    expect([...drop(naturals(), Infinity)]).toEqual([]);
  });

  it('is the lazy twin of drop', () => {
    fc.assert(
      fc.property(trickyArray, smallCount, (items, count) => expectLazyTwin(drop, eager, items, count)),
    );
  });
});
