import fc from 'fast-check';
import { rangeInclusive as eager } from '../../src/array/rangeInclusive';
import { rangeInclusive } from '../../src/iter/rangeInclusive';
import { integerRange } from '../array/model';
import { firstOf } from './laziness';

describe('iter.rangeInclusive', () => {
  it('takes an infinite end, and refuses NaN at the call', () => {
    expect(firstOf(rangeInclusive(1, Infinity), 2)).toEqual([1, 2]);
    expect(() => rangeInclusive(1, NaN)).toThrow(
      new RangeError('iter.rangeInclusive: end must be a number, got NaN'),
    );
  });

  it('gives the numbers of the eager rangeInclusive', () => {
    fc.assert(
      fc.property(integerRange, fc.constantFrom(1, 10), (integers, scale) => {
        const args = integers.map((n) => n / scale);
        expect([...rangeInclusive(...args)]).toEqual(eager(...args));
      }),
    );
  });
});
