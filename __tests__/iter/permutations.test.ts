import fc from 'fast-check';
import { permutations as eager } from '../../src/array/permutations';
import { permutations } from '../../src/iter/permutations';
import { naturals } from '../support/track';
import { distinctItems } from '../array/model';
import { expectLazyTwin, firstOf } from './laziness';

describe('iter.permutations', () => {
  it('starts on an endless source, given a size', () => {
    expect(firstOf(permutations(naturals(), 2), 2)).toEqual([
      [0, 1],
      [0, 2],
    ]);
  });

  it('is the lazy twin of permutations', () => {
    fc.assert(
      fc.property(distinctItems(4), fc.option(fc.nat(5), { nil: undefined }), (items, size) => {
        expectLazyTwin(permutations, eager, items, size);
      }),
    );
  });

  it('takes no size from the index of Array#map', () => {
    expect([[1, 2]].map(permutations).map((result) => [...result])).toEqual([
      [
        [1, 2],
        [2, 1],
      ],
    ]);
  });
});
