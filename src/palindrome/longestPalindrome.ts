import { centreLengths } from './internal/centreLengths';
import { readUnits } from './internal/readUnits';
import type { PalindromeOptions } from './internal/types';

/**
 * Finds the longest stretch of a text that is a palindrome.
 *
 * Length is measured in the characters that are compared, and the first of equally long ones wins. O(n).
 *
 * @param text - The text to search, or an array, whose items match as in a `Set`.
 * @param options - What counts as a character, and which characters match. An array takes none.
 * @returns A slice of `text`, with its own case and punctuation, which is empty when there is nothing to compare.
 * @keywords longest palindromic substring, longest symmetric stretch, Manacher
 * @example
 * longestPalindrome('a banana'); // => 'anana'
 * longestPalindrome('Is it Top spot?', { ignoreCase: true, alphanumericOnly: true }); // => 'Top spot'
 * longestPalindrome([3, 1, 4, 1, 5]); // => [1, 4, 1]
 */
export function longestPalindrome(text: string): string;
export function longestPalindrome<T>(text: readonly T[]): T[];
export function longestPalindrome(text: string, options?: PalindromeOptions): string;
export function longestPalindrome<T>(
  text: string | readonly T[],
  options: PalindromeOptions = {},
): string | T[] {
  const { symbols, starts, ends } = readUnits('longestPalindrome', text, options);

  const source = typeof text === 'string' ? text : [...text];
  if (symbols.length === 0) return source.slice(0, 0);
  const lengths = centreLengths(symbols);
  const length = lengths.reduce((longest, other) => Math.max(longest, other));
  const first = (lengths.indexOf(length) - length + 1) / 2;
  return source.slice(starts[first], ends[first + length - 1]);
}
