import fc from 'fast-check';
import { cartesianProduct as eager } from '../../src/array/cartesianProduct';
import { cartesianProduct } from '../../src/iter/cartesianProduct';
import { naturals } from '../support/track';
import { distinctItems } from '../array/model';
import { expectLazyTwinOfMany, firstOf } from './laziness';

describe('iter.cartesianProduct', () => {
  it('takes an endless input in any place', () => {
    expect(firstOf(cartesianProduct(naturals(), 'ab'), 3)).toEqual([
      [0, 'a'],
      [0, 'b'],
      [1, 'a'],
    ]);
    expect(firstOf(cartesianProduct('ab', naturals()), 2)).toEqual([
      ['a', 0],
      ['a', 1],
    ]);
  });

  it('ends when an input is empty, though the others are endless', () => {
    expect([...cartesianProduct(naturals(), naturals(), [])]).toEqual([]);
  });

  it('is the lazy twin of cartesianProduct', () => {
    fc.assert(
      fc.property(fc.array(distinctItems(3), { maxLength: 3 }), (inputs) =>
        expectLazyTwinOfMany(cartesianProduct, eager, inputs),
      ),
    );
  });
});
