import fc from 'fast-check';
import { countPalindromes } from '../../src/palindrome/countPalindromes';
import { anyOptions, anyText, MILLION_LETTERS, occurrences } from './model';

describe('countPalindromes', () => {
  it('counts past 32 bits on a million equal letters', () => {
    expect(countPalindromes(MILLION_LETTERS)).toBe(500_000_500_000);
  });

  it('agrees with trying every stretch', () => {
    fc.assert(
      fc.property(anyText, anyOptions, (text, options) => {
        expect(countPalindromes(text, options)).toBe(occurrences(text, options).length);
      }),
    );
  });
});
