import fc from 'fast-check';
import { takeWhile as eager } from '../../src/array/takeWhile';
import { takeWhile } from '../../src/iter/takeWhile';
import { trickyArray } from '../support/arbitraries';
import { naturals } from '../support/track';
import { predicate } from '../array/model';
import { expectLazyTwin } from './laziness';

describe('iter.takeWhile', () => {
  it('ends an endless source', () => {
    expect([...takeWhile(naturals(), (n) => n < 2)]).toEqual([0, 1]);
  });

  it('is the lazy twin of takeWhile', () => {
    fc.assert(
      fc.property(trickyArray, predicate, (items, test) => expectLazyTwin(takeWhile, eager, items, test)),
    );
  });
});
