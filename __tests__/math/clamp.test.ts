import fc from 'fast-check';
import { clamp } from '../../src/math/clamp';

describe('clamp', () => {
  it('takes bigints and Dates, and gives the bound itself', () => {
    const upper = new Date(5);
    expect(clamp(-1n, 0n, 9n)).toBe(0n);
    expect(clamp(new Date(9), new Date(0), upper)).toBe(upper);
  });

  it('leaves NaN as it is', () => {
    expect(clamp(NaN, 0, 1)).toBeNaN();
  });

  it.each([
    [2, 1, 'upper must be at least lower, got 1; write clamp(value, lower, upper)'],
    [NaN, 1, 'lower must be a bound, got NaN; pass -Infinity for none'],
    [0, undefined, 'upper must be at least lower, got undefined; write clamp(value, lower, upper)'],
  ])('refuses the bounds %p and %p', (lower, upper, message) => {
    expect(() => clamp(1, lower, upper)).toThrow(new RangeError(`clamp: ${message}`));
  });

  it('gives the middle one of its three arguments', () => {
    const number = fc.oneof(fc.integer({ min: -5, max: 5 }), fc.constantFrom(Infinity, -Infinity));
    fc.assert(
      fc.property(number, number, number, (value, a, b) => {
        expect(clamp(value, Math.min(a, b), Math.max(a, b))).toBe(Float64Array.of(value, a, b).sort()[1]);
      }),
    );
  });
});
