import fc from 'fast-check';
import { longestPalindrome } from '../../src/palindrome/longestPalindrome';
import { anyOptions, anyText, occurrences } from './model';

describe('longestPalindrome', () => {
  it('gives an empty text when nothing is compared', () => {
    expect(longestPalindrome('?!', { alphanumericOnly: true })).toBe('');
  });

  it('gives the first of the longest stretches', () => {
    fc.assert(
      fc.property(anyText, anyOptions, (text, options) => {
        const [best] = occurrences(text, options).sort((a, b) => b.length - a.length);
        expect(longestPalindrome(text, options)).toBe(best ? text.slice(best.start, best.end) : '');
      }),
    );
  });
});
