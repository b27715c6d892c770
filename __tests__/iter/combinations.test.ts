import fc from 'fast-check';
import { combinations as eager } from '../../src/array/combinations';
import { combinations } from '../../src/iter/combinations';
import { naturals } from '../support/track';
import { distinctItems } from '../array/model';
import { expectLazyTwin, firstOf } from './laziness';

describe('iter.combinations', () => {
  it('starts on an endless source', () => {
    expect(firstOf(combinations(naturals(), 2), 3)).toEqual([
      [0, 1],
      [0, 2],
      [0, 3],
    ]);
  });

  it('is the lazy twin of combinations', () => {
    fc.assert(
      fc.property(distinctItems(6), fc.nat(7), (items, size) =>
        expectLazyTwin(combinations, eager, items, size),
      ),
    );
  });
});
