import fc from 'fast-check';
import { compare } from '../../src/sort/compare';
import { compareSequences } from '../../src/sort/compareSequences';
import { naturals, track } from '../support/track';

describe('compareSequences', () => {
  it('gives only the sign of what a comparator says', () => {
    expect(compareSequences([1], [9], (a, b) => b - a)).toBe(1);
  });

  it('closes an endless input, on either side, when the other ends', () => {
    const [left, right] = [track(naturals()), track(naturals())];
    expect([compareSequences(left, [0, 1]), compareSequences([0, 1], right)]).toEqual([1, -1]);
    expect([left.closed, right.closed]).toEqual([1, 1]);
  });

  it('agrees with compare on arrays', () => {
    const list = fc.array(fc.constantFrom(1, NaN, undefined), { maxLength: 3 });
    fc.assert(
      fc.property(list, list, (a, b) => {
        expect(compareSequences(a.values(), b.values())).toBe(compare(a, b));
      }),
      { numRuns: 300 },
    );
  });
});
