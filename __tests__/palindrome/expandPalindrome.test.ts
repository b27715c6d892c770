import fc from 'fast-check';
import { expandPalindrome } from '../../src/palindrome/expandPalindrome';
import { anyText, occurrences, unitsOf } from './model';

describe('expandPalindrome', () => {
  it('takes either half of a surrogate pair for the pair', () => {
    expect(expandPalindrome('a😀😀a', 2, 3)).toEqual([0, 6]);
    expect(expandPalindrome('a😀a', 2, 1)).toEqual([0, 4]);
  });

  it('counts a negative offset from the end', () => {
    expect(expandPalindrome('xaba', -2, -2)).toEqual([1, 4]);
  });

  it.each([
    ['', 0, 0],
    ['aa', 1, 2],
    ['aa', -3, 0],
    ['aa', 0, -3],
  ])('finds nothing in %p at %i and %i', (text, left, right) => {
    expect(expandPalindrome(text, left, right)).toBeUndefined();
  });

  it('refuses offsets that cross', () => {
    expect(() => expandPalindrome('aba', 2, 0)).toThrow(RangeError);
  });

  it('gives the longest stretch around each centre', () => {
    fc.assert(
      fc.property(anyText, (text) => {
        const units = unitsOf(text, {});
        const all = occurrences(text, {});
        for (let centre = 0; centre < 2 * units.length - 1; centre++) {
          const longest = all.findLast((found) => found.centre === centre);
          const span = expandPalindrome(text, units[centre >> 1].start, units[(centre + 1) >> 1].start);
          expect(span).toEqual(longest && [longest.start, longest.end]);
        }
      }),
    );
  });
});
