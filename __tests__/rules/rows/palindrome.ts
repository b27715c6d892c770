import { count, index, text } from '../parameters';

export default {
  countPalindromes: [text()],
  expandPalindrome: [text(), index(1), index(3)],
  findAllPalindromes: [text(), { minLength: count(1) }],
  isPalindrome: {
    args: [text()],
    refuses: [
      [[['a'], { ignoreCase: true }], /need a string/],
      [[new Set([1])], /a string or an array/],
    ],
  },
  longestPalindrome: { args: [text()], refuses: [[[['a'], { unit: 'grapheme' }], /need a string/]] },
  maximalPalindromes: [text(), { minLength: count(2) }],
};
