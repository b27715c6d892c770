import fc from 'fast-check';
import { concat } from '../../src/array/concat';
import { trickyArray } from '../support/arbitraries';

describe('concat', () => {
  it('opens each input by one level, and gives [] for none', () => {
    expect(concat('ab', [[1]])).toEqual(['a', 'b', [1]]);
    expect(concat(['a'], 'bc')).toEqual(['a', 'b', 'c']);
    expect(concat()).toEqual([]);
  });

  it('agrees with Array#concat on arrays', () => {
    fc.assert(
      fc.property(fc.array(trickyArray), (inputs) => {
        expect(concat(...inputs)).toStrictEqual([].concat(...inputs));
      }),
    );
  });

  it('serves as the callback of reduce', () => {
    expect([[1], [2, 3], new Set([4])].reduce(concat)).toEqual([1, 2, 3, 4]);
  });
});
