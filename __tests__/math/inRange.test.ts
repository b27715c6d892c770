import fc from 'fast-check';
import lodash from 'lodash';
import { inRange } from '../../src/math/inRange';

describe('inRange', () => {
  it('includes the lower end and not the upper one, whichever comes first', () => {
    expect([2, 4].map((n) => inRange(n, 2, 4))).toEqual([true, false]);
    expect([2, 4].map((n) => inRange(n, 4, 2))).toEqual([true, false]);
  });

  it('takes infinite ends, and has no place for NaN', () => {
    expect(inRange(Number.MAX_VALUE, Infinity)).toBe(true);
    expect(inRange(NaN, -Infinity, Infinity)).toBe(false);
  });

  it("agrees with lodash's, with one end or two", () => {
    const half = fc.integer({ min: -8, max: 8 }).map((n) => n / 2);
    fc.assert(
      fc.property(half, half, fc.option(half, { nil: undefined }), (number, start, end) => {
        expect(inRange(number, start, end)).toBe(lodash.inRange(number, start, end));
      }),
      { numRuns: 500 },
    );
  });
});
