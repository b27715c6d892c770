import { gives, overloads } from '../row';

export default {
  countPalindromes: [gives('countPalindromes(text, { ignoreCase: true })', 'number')],
  expandPalindrome: [gives('expandPalindrome(text, 0, 1)', '[number, number] | undefined')],
  findAllPalindromes: [
    gives('findAllPalindromes(text, { minLength: 3 })', 'string[]'),
    gives('findAllPalindromes(rows)', 'Row[][]'),
    overloads('a string gives strings, and an array gives arrays'),
  ],
  isPalindrome: [
    gives("isPalindrome(text, { unit: 'grapheme' })", 'boolean'),
    gives('isPalindrome(rows)', 'boolean'),
  ],
  longestPalindrome: [
    gives('longestPalindrome(text)', 'string'),
    gives('longestPalindrome(rows)', 'Row[]'),
    overloads('a string gives strings, and an array gives arrays'),
  ],
  maximalPalindromes: [
    gives('maximalPalindromes(text, { minLength: 3 })', '{ start: number; end: number }[]'),
  ],
};
