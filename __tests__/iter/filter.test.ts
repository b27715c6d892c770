import fc from 'fast-check';
import { filter as eager } from '../../src/array/filter';
import { filter } from '../../src/iter/filter';
import { trickyArray } from '../support/arbitraries';
import { naturals } from '../support/track';
import { predicate } from '../array/model';
import { expectLazyTwin, firstOf } from './laziness';

describe('iter.filter', () => {
  it('finds matches in an endless source', () => {
    expect(
      firstOf(
        filter(naturals(), (n) => n % 5),
        5,
      ),
    ).toEqual([1, 2, 3, 4, 6]);
  });

  it('is the lazy twin of filter', () => {
    fc.assert(
      fc.property(trickyArray, predicate, (items, test) => expectLazyTwin(filter, eager, items, test)),
    );
  });
});
