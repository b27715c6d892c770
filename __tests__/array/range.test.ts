import fc from 'fast-check';
import { range } from '../../src/array/range';
import { integerRange } from './model';

describe('range', () => {
  it('counts down only with a negative step', () => {
    expect([range(5, 2), range(-3), range(2, 5, -1), range(0, -Infinity)]).toEqual([[], [], [], []]);
  });

  it('keeps a start that is only just short of the end', () => {
    expect(range(1, 1 + Number.EPSILON, 0.5)).toEqual([1]);
    expect(range(0, 1 + 1e-12, 0.5)).toEqual([0, 0.5, 1]);
  });

  it('does not put a real gap between large numbers down to rounding', () => {
    expect(range(2 ** 53 - 5002, 2 ** 53 - 1, 5000)).toEqual([2 ** 53 - 5002, 2 ** 53 - 2]);
    expect(range(1e15, 1e15 + 1, 0.75)).toEqual([1e15, 1e15 + 0.75]);
  });

  it.each([
    [[0, 5, 0], 'step must be finite and not 0, got 0'],
    [[0, 5, Infinity], 'step must be finite and not 0, got Infinity'],
    [[-Infinity, 5], 'start must be a finite number, got -Infinity'],
    [[NaN], 'end must be a number, got NaN'],
    [['3'], 'end must be a number, got "3"'],
    [[0, null], 'end must be a number, got null'],
    [[1e8 + 1], 'the result must have at most 100 million items, got 100000001; use iter.range'],
    [[Infinity], 'the result must have at most 100 million items, got Infinity; use iter.range'],
  ])('refuses %p', (args, reason) => {
    expect(() => range(...args)).toThrow(new RangeError(`range: ${reason}`));
  });

  it('agrees with a loop on integers', () => {
    fc.assert(
      fc.property(integerRange, ([start, end, step]) => {
        const expected = [];
        for (let n = start; step > 0 ? n < end : n > end; n += step) expected.push(n);
        expect(range(start, end, step)).toEqual(expected);
      }),
    );
  });

  it('gives as many decimals as exact arithmetic would', () => {
    const scales = fc.constantFrom(10, 100, 1000, 1e9);
    fc.assert(
      fc.property(integerRange, fc.integer(), scales, ([start, end, step], offset, scale) => {
        const decimals = range((start + offset) / scale, (end + offset) / scale, step / scale);
        expect(decimals).toHaveLength(range(start, end, step).length);
      }),
      { numRuns: 2000 },
    );
  });

  it('counts from 0 as the callback of Array#map', () => {
    expect([2, 3].map(range)).toEqual([
      [0, 1],
      [0, 1, 2],
    ]);
  });
});
