import { centreLengths } from './internal/centreLengths';
import { readUnits } from './internal/readUnits';
import { spanAround } from './internal/spanAround';
import type { PalindromeOptions } from './internal/types';

/**
 * Finds the longest stretch of a text that is a palindrome.
 *
 * Length is measured in the characters that are compared, and the first of equally long ones wins. O(n).
 *
 * @param text - The text to search.
 * @param options - What counts as a character, and which characters match.
 * @returns A slice of `text`, with its own case and punctuation, or `''` when it has no character to compare.
 * @example
 * longestPalindrome('a banana'); // => 'anana'
 * longestPalindrome('Is it Top spot?', { ignoreCase: true, alphanumericOnly: true }); // => 'Top spot'
 */
export function longestPalindrome(text: string, options: PalindromeOptions = {}): string {
  const units = readUnits('longestPalindrome', text, options);
  const lengths = centreLengths(units.symbols);
  if (lengths.length === 0) return '';

  const centre = lengths.reduce((best, length, index) => (length > lengths[best] ? index : best), 0);
  const { start, end } = spanAround(units, centre, lengths[centre]);
  return text.slice(start, end);
}
