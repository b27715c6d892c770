import { readUnits } from './internal/readUnits';
import type { PalindromeOptions } from './internal/types';

export type { PalindromeOptions };

/**
 * Tells whether a text reads the same from both ends.
 *
 * An emoji is never torn in half, as it is by `split('').reverse()`. Text is not normalised. O(n).
 *
 * @param text - The text to test.
 * @param options - What counts as a character, and which characters match.
 * @returns `true` also when there is nothing to compare, as in an empty text.
 * @example
 * isPalindrome('a😀a'); // => true
 * isPalindrome('Step on no pets!'); // => false
 * isPalindrome('Step on no pets!', { ignoreCase: true, alphanumericOnly: true }); // => true
 */
export function isPalindrome(text: string, options: PalindromeOptions = {}): boolean {
  const { symbols } = readUnits('isPalindrome', text, options);
  return symbols.every((symbol, index) => symbol === symbols[symbols.length - 1 - index]);
}
