import fc from 'fast-check';
import { isPalindrome } from '../../src/palindrome/isPalindrome';
import { anyOptions, anyText, unitsOf } from './model';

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

  it('agrees with reversing the characters', () => {
    fc.assert(
      fc.property(anyText, anyOptions, fc.boolean(), (half, options, mirror) => {
        const text = mirror ? half + [...half].reverse().join('') : half;
        const keys = unitsOf(text, options).map(({ key }) => key);
        expect(isPalindrome(text, options)).toBe(keys.join('|') === keys.toReversed().join('|'));
      }),
    );
  });

  it('keeps a mark with its letter when it passes over the rest', () => {
    const options = { alphanumericOnly: true };
    expect(isPalindrome('e\u0301te', options)).toBe(false);
    expect(isPalindrome('e\u0301te\u0301', options)).toBe(true);
    expect(isPalindrome('a \u0301a❤\ufe0f', options)).toBe(true);
  });

  it('matches the items of an array as a Set does', () => {
    expect(isPalindrome([NaN, 0, undefined, , -0, NaN])).toBe(true);
    expect([isPalindrome([1, '1']), isPalindrome([{}, {}])]).toEqual([false, false]);
  });
});
