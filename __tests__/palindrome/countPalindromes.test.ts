import fc from 'fast-check';
import { countPalindromes } from '../../src/palindrome/countPalindromes';
import { anyOptions, anyText, occurrences } from './model';

describe('countPalindromes', () => {
  it('agrees with trying every stretch', () => {
    fc.assert(
      fc.property(anyText, anyOptions, (text, options) => {
        expect(countPalindromes(text, options)).toBe(occurrences(text, options).length);
      }),
    );
  });
});
