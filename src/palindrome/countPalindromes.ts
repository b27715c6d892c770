import { centreLengths } from './internal/centreLengths';
import { readUnits } from './internal/readUnits';
import type { PalindromeOptions } from './internal/types';

/**
 * Counts the stretches of a text that are palindromes.
 *
 * Every occurrence counts, single characters included. For the distinct ones, use {@link findAllPalindromes}.
 * O(n), though the count itself can be quadratic.
 *
 * @param text - The text to search, or an array, whose items match as in a `Set`.
 * @param options - What counts as a character, and which characters match. An array takes none.
 * @returns The number of occurrences.
 * @keywords number of palindromic substrings, symmetric stretches, Manacher
 * @example
 * countPalindromes('aaa'); // => 6
 * countPalindromes('abc'); // => 3
 */
export function countPalindromes(text: string | readonly unknown[]): number;
export function countPalindromes(text: string, options?: PalindromeOptions): number;
export function countPalindromes(text: string | readonly unknown[], options: PalindromeOptions = {}): number {
  const { symbols } = readUnits('countPalindromes', text, options);
  // Peeling a character off both ends of a palindrome leaves another one around the same centre.
  return centreLengths(symbols).reduce((total, length) => total + Math.ceil(length / 2), 0);
}
