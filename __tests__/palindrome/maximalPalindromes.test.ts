import fc from 'fast-check';
import { maximalPalindromes } from '../../src/palindrome/maximalPalindromes';
import { anyOptions, anyText, MILLION_LETTERS, occurrences } from './model';

describe('maximalPalindromes', () => {
  it('gives offsets in code units', () => {
    expect(maximalPalindromes('😀x😀', { minLength: 2 })).toEqual([{ start: 0, end: 5 }]);
  });

  it('has one for every centre of a million equal letters', () => {
    expect(maximalPalindromes(MILLION_LETTERS)).toHaveLength(1_999_999);
  });

  it('gives the longest stretch around each centre', () => {
    fc.assert(
      fc.property(anyText, anyOptions, fc.nat(3), (text, options, minLength) => {
        const byCentre = [];
        for (const { start, end, centre, length } of occurrences(text, options)) {
          if (length >= minLength) byCentre[centre] = { start, end };
        }
        expect(maximalPalindromes(text, { ...options, minLength })).toEqual(byCentre.filter(Boolean));
      }),
    );
  });
});
