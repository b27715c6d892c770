import { gives, overloads } from '../row';

const TEXT_OPTIONS = overloads('only a string takes the options for text');

export default {
  countPalindromes: [gives('countPalindromes(text, { ignoreCase: true })', 'number'), TEXT_OPTIONS],
  expandPalindrome: [gives('expandPalindrome(text, 0, 1)', '[number, number] | undefined')],
  findAllPalindromes: [
    gives('findAllPalindromes(text, { minLength: 3 })', 'string[]'),
    gives('findAllPalindromes(rows)', 'Row[][]', { any: 'string[]' }),
    overloads('a string gives strings, and an array gives arrays'),
  ],
  isPalindrome: [
    gives("isPalindrome(text, { unit: 'grapheme' })", 'boolean'),
    gives('isPalindrome(rows)', 'boolean', { whole: false }),
    TEXT_OPTIONS,
  ],
  longestPalindrome: [
    gives('longestPalindrome(text)', 'string'),
    gives('longestPalindrome(rows)', 'Row[]', { any: 'string' }),
    overloads('a string gives strings, and an array gives arrays'),
  ],
  maximalPalindromes: [
    gives('maximalPalindromes(text, { minLength: 3 })', '{ start: number; end: number }[]'),
    TEXT_OPTIONS,
  ],
};
