import fc from 'fast-check';
import { cumulativeSum } from '../../src/math/cumulativeSum';
import { numbers, addUp } from './support';

describe('cumulativeSum', () => {
  it('spreads NaN forwards only', () => {
    expect(cumulativeSum([1, NaN, 2])).toEqual([1, NaN, NaN]);
  });

  it('never concatenates', () => {
    expect(() => cumulativeSum([1, '2'])).toThrow('cumulativeSum: 2 (string) is not a number');
  });

  it('gives the sum of each prefix', () => {
    fc.assert(
      fc.property(numbers, (items) => {
        expect(cumulativeSum(items)).toEqual(items.map((_, index) => addUp(items.slice(0, index + 1))));
      }),
    );
  });
});
