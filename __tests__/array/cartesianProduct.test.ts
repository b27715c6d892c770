import fc from 'fast-check';
import { cartesianProduct } from '../../src/array/cartesianProduct';
import { trickyValue } from '../support/arbitraries';
import { allLists, tooLarge } from './model';

describe('cartesianProduct', () => {
  const big = Array(6000);

  it('refuses over 100 million items, counting the tuples', () => {
    expect(() => cartesianProduct(big, big)).toThrow(tooLarge('cartesianProduct'));
  });

  it('gives nothing when one input is empty, however large the others are', () => {
    expect(cartesianProduct(...Array(100).fill(big), [])).toEqual([]);
  });

  it('agrees with nested loops', () => {
    fc.assert(
      fc.property(fc.array(fc.array(trickyValue, { maxLength: 3 }), { maxLength: 4 }), (inputs) => {
        expect(cartesianProduct(...inputs)).toStrictEqual(allLists(inputs));
      }),
    );
  });
});
