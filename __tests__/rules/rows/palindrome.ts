import { count, index, text } from '../parameters';

export default {
  countPalindromes: [text()],
  expandPalindrome: [text(), index(1), index(3)],
  findAllPalindromes: [text(), { minLength: count(1) }],
  isPalindrome: [text()],
  longestPalindrome: [text()],
  maximalPalindromes: [text(), { minLength: count(2) }],
};
