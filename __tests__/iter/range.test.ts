import fc from 'fast-check';
import { range as eager } from '../../src/array/range';
import { range } from '../../src/iter/range';
import { integerRange } from '../array/model';
import { firstOf } from './laziness';

describe('iter.range', () => {
  it('goes beyond what an array could hold', () => {
    expect(firstOf(range(Infinity), 2)).toEqual([0, 1]);
    expect(firstOf(range(0, -1e12, -5), 2)).toEqual([0, -5]);
  });

  it('refuses a step of 0 at the call', () => {
    expect(() => range(0, 1, 0)).toThrow(new RangeError('iter.range: step must be finite and not 0, got 0'));
  });

  it('gives the numbers of the eager range', () => {
    fc.assert(
      fc.property(integerRange, fc.constantFrom(1, 10), (integers, scale) => {
        const args = integers.map((n) => n / scale);
        expect([...range(...args)]).toEqual(eager(...args));
      }),
    );
  });

  it('counts from 0 as the callback of Array#map', () => {
    expect([2, 3].map(range).map((result) => [...result])).toEqual([
      [0, 1],
      [0, 1, 2],
    ]);
  });
});
