// An array in place of a text: each function gives what it gives for a text with one letter per distinct item.
import fc from 'fast-check';
import { countPalindromes } from '../../src/palindrome/countPalindromes';
import { expandPalindrome } from '../../src/palindrome/expandPalindrome';
import { findAllPalindromes } from '../../src/palindrome/findAllPalindromes';
import { isPalindrome } from '../../src/palindrome/isPalindrome';
import { longestPalindrome } from '../../src/palindrome/longestPalindrome';
import { maximalPalindromes } from '../../src/palindrome/maximalPalindromes';

const ITEMS = { a: NaN, b: undefined, c: '😀', d: { id: 1 } };
const texts = fc.string({ unit: fc.constantFrom(...'aabcd'), maxLength: 12 });
const toItems = (text) => [...text].map((letter) => ITEMS[letter]);

it('gives the same answers, with indices for positions', () => {
  fc.assert(
    fc.property(texts, fc.nat(3), fc.nat(12), (text, minLength, left) => {
      const items = Object.freeze(toItems(text));
      expect(isPalindrome(items)).toBe(isPalindrome(text));
      expect(countPalindromes(items)).toBe(countPalindromes(text));
      expect(longestPalindrome(items)).toStrictEqual(toItems(longestPalindrome(text)));
      expect(findAllPalindromes(items, { minLength })).toStrictEqual(
        findAllPalindromes(text, { minLength }).map(toItems),
      );
      expect(maximalPalindromes(items, { minLength })).toEqual(maximalPalindromes(text, { minLength }));
      expect(expandPalindrome(items, left, left + minLength)).toEqual(
        expandPalindrome(text, left, left + minLength),
      );
    }),
  );
});

it('reads holes as undefined', () => {
  expect(longestPalindrome([, 1, undefined])).toStrictEqual([undefined, 1, undefined]);
});

it('refuses slices that would hold over 100 million items', () => {
  expect(() => findAllPalindromes(Array(15_000).fill(0))).toThrow(RangeError);
});
