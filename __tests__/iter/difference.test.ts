import fc from 'fast-check';
import { difference } from '../../src/iter/difference';
import { difference as eager } from '../../src/sets/difference';
import { trickyArray } from '../support/arbitraries';
import { naturals } from '../support/track';
import { expectLazyTwin, firstOf } from './laziness';

describe('iter.difference', () => {
  it('thins out an endless source', () => {
    expect(firstOf(difference(naturals(), [0, 2].values()), 3)).toEqual([1, 3, 4]);
  });

  it('is the lazy twin of difference', () => {
    fc.assert(
      fc.property(trickyArray, trickyArray, (items, other) =>
        expectLazyTwin(difference, eager, items, other),
      ),
    );
  });

  it('serves as the callback of reduce', () => {
    expect([...[[1, 2, 3], [1], [2]].reduce(difference)]).toEqual([3]);
  });
});
