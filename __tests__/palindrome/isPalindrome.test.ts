import fc from 'fast-check';
import { isPalindrome } from '../../src/palindrome/isPalindrome';
import { anyOptions, anyText, MILLION_LETTERS, unitsOf } from './model';

describe('isPalindrome', () => {
  it('matches letters that have more than two cases', () => {
    expect(isPalindrome('σΟς', { ignoreCase: true })).toBe(true);
    expect(isPalindrome('ßaẞ', { ignoreCase: true })).toBe(true);
  });

  it('keeps the letters and digits of every script', () => {
    expect(isPalindrome('я, ٣ю', { alphanumericOnly: true })).toBe(false);
  });

  it('refuses an unknown unit', () => {
    expect(() => isPalindrome('a', { unit: 'word' })).toThrow(/^isPalindrome: unit must be .* got "word"$/);
  });

  it.each(['codePoint', 'grapheme'])('reads a million letters by %s', (unit) => {
    expect(isPalindrome(MILLION_LETTERS, { unit })).toBe(true);
  });

  it('agrees with reversing the characters', () => {
    fc.assert(
      fc.property(anyText, anyOptions, fc.boolean(), (half, options, mirror) => {
        const text = mirror ? half + [...half].reverse().join('') : half;
        const keys = unitsOf(text, options).map(({ key }) => key);
        expect(isPalindrome(text, options)).toBe(keys.join('|') === keys.toReversed().join('|'));
      }),
    );
  });
});
