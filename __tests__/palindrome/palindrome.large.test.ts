import { countPalindromes } from '../../src/palindrome/countPalindromes';
import { expandPalindrome } from '../../src/palindrome/expandPalindrome';
import { findAllPalindromes } from '../../src/palindrome/findAllPalindromes';
import { isPalindrome } from '../../src/palindrome/isPalindrome';
import { longestPalindrome } from '../../src/palindrome/longestPalindrome';
import { MILLION_LETTERS } from './model';

describe('countPalindromes', () => {
  it('counts past 32 bits on a million equal letters', () => {
    expect(countPalindromes(MILLION_LETTERS)).toBe(500_000_500_000);
  });
});

describe('expandPalindrome', () => {
  it('spans a million equal letters', () => {
    expect(expandPalindrome(MILLION_LETTERS, 499_999, 500_000)).toEqual([0, 1_000_000]);
  });
});

describe('findAllPalindromes', () => {
  it('finds one of each length in a million equal letters', () => {
    expect(findAllPalindromes(MILLION_LETTERS)).toHaveLength(1_000_000);
  });
});

describe('isPalindrome', () => {
  it.each(['codePoint', 'grapheme'])('reads a million letters by %s', (unit) => {
    expect(isPalindrome(MILLION_LETTERS, { unit })).toBe(true);
  });
});

describe('longestPalindrome', () => {
  it('finds all of a million equal letters', () => {
    expect(longestPalindrome(MILLION_LETTERS)).toHaveLength(1_000_000);
  });
});

it('refuses to copy half a trillion items out of an array, but counts them', () => {
  const zeros = Array(1_000_000).fill(0);
  expect(countPalindromes(zeros)).toBe(500_000_500_000);
  expect(() => findAllPalindromes(zeros)).toThrow(
    /^findAllPalindromes: .*100 million.*use maximalPalindromes$/,
  );
});

it('keeps a million marks with their letter', () => {
  expect(countPalindromes(`e${'\u0301'.repeat(1_000_000)}`, { alphanumericOnly: true })).toBe(1);
});
