import fc from 'fast-check';
import { range } from '../../src/array/range';
import { countFrom } from '../../src/iter/countFrom';
import { integerRange } from '../array/model';
import { firstOf } from './laziness';

describe('iter.countFrom', () => {
  it('counts from 0 by default, and does not drift', () => {
    expect(firstOf(countFrom(), 2)).toEqual([0, 1]);
    expect(firstOf(countFrom(0, 0.1), 11).at(-1)).toBe(1);
  });

  it.each([
    [NaN, 1],
    ['1', 1],
    [0, 0],
    [0, Infinity],
  ])('refuses %p by %p at the call', (start, step) => {
    expect(() => countFrom(start, step)).toThrow(RangeError);
  });

  it('starts as a range does', () => {
    fc.assert(
      fc.property(integerRange, ([start, , step]) => {
        expect(firstOf(countFrom(start, step), 5)).toEqual(range(start, start + 5 * step, step));
      }),
    );
  });
});
