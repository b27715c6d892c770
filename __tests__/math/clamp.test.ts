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
    [2, 1],
    [NaN, 1],
    [0, undefined],
  ])('refuses the bounds %p and %p', (lower, upper) => {
    expect(() => clamp(1, lower, upper)).toThrow(
      new RangeError(`clamp: lower must be at most upper, got ${lower} and ${upper}`),
    );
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
