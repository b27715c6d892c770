import fc from 'fast-check';
import { interleave as eager } from '../../src/array/interleave';
import { interleave } from '../../src/iter/interleave';
import { naturals } from '../support/track';
import { distinctItems } from '../array/model';
import { expectLazyTwinOfMany, firstOf } from './laziness';

describe('iter.interleave', () => {
  it('gives a finite input its turns beside an endless one', () => {
    expect(firstOf(interleave(naturals(), 'ab'), 6)).toEqual([0, 'a', 1, 'b', 2, 3]);
  });

  it('is the lazy twin of interleave', () => {
    fc.assert(
      fc.property(fc.array(distinctItems(4), { maxLength: 4 }), (inputs) => {
        expectLazyTwinOfMany(
          interleave,
          eager,
          inputs.map((input, which) => input.map((n) => `${which}.${n}`)),
        );
      }),
    );
  });
});
