import fc from 'fast-check';
import { cumulativeSum } from '../../src/math/cumulativeSum';
import { numbers, addUp } from './support';

describe('cumulativeSum', () => {
  it('spreads NaN forwards only', () => {
    expect(cumulativeSum([1, NaN, 2])).toEqual([1, NaN, NaN]);
  });

  it('never concatenates', () => {
    expect(() => cumulativeSum([1, '2'])).toThrow(
      'cumulativeSum: the value at index 1 must be a number, got "2"',
    );
  });

  it('gives the sum of each prefix', () => {
    fc.assert(
      fc.property(numbers, (items) => {
        expect(cumulativeSum(items)).toEqual(items.map((_, index) => addUp(items.slice(0, index + 1))));
      }),
    );
  });

  it('gives bigints for bigints, and refuses a mix', () => {
    expect(cumulativeSum([1n, 2n])).toEqual([1n, 3n]);
    expect(() => cumulativeSum([1, 2n])).toThrow('must be a number, got 2n');
  });
});
