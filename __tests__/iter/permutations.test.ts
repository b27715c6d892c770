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

  it('starts on the orders of a million items', () => {
    const [, second] = permutations(Array(1e6).keys());
    expect(second.slice(-3)).toEqual([999_997, 999_999, 999_998]);
  });

  it('is the lazy twin of permutations', () => {
    fc.assert(
      fc.property(distinctItems(4), fc.option(fc.nat(5), { nil: undefined }), (items, size) => {
        expectLazyTwin(permutations, eager, items, size);
      }),
    );
  });
});
