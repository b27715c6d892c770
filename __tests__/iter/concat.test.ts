import fc from 'fast-check';
import { concat as eager } from '../../src/array/concat';
import { concat } from '../../src/iter/concat';
import { naturals, track } from '../support/track';
import { distinctItems } from '../array/model';
import { expectLazyTwinOfMany, firstOf } from './laziness';

describe('iter.concat', () => {
  it('does not open an input before its turn', () => {
    const later = track([9]);
    expect(firstOf(concat(naturals(), later), 2)).toEqual([0, 1]);
    expect(later.opened).toBe(0);
  });

  it('is the lazy twin of concat', () => {
    fc.assert(
      fc.property(fc.array(distinctItems(4), { maxLength: 4 }), (inputs) => {
        expectLazyTwinOfMany(
          concat,
          eager,
          inputs.map((input, which) => input.map((n) => `${which}.${n}`)),
        );
      }),
    );
  });

  it('serves as the callback of reduce', () => {
    expect([...[[1], [2, 3], new Set([4])].reduce(concat)]).toEqual([1, 2, 3, 4]);
  });
});
