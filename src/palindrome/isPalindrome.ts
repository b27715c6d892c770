import { readUnits } from './internal/readUnits';
import type { PalindromeOptions } from './internal/types';

export type { PalindromeOptions };

/**
 * Tells whether a text or an array reads the same from both ends.
 *
 * An emoji is never torn in half, as it is by `split('').reverse()`. Text is not normalised. O(n).
 *
 * @param text - The text to test, or an array, whose items match as in a `Set`.
 * @param options - What counts as a character, and which characters match. An array takes none.
 * @returns `true` also when there is nothing to compare, as in an empty text.
 * @remarks Without `Intl.Segmenter`, as in React Native, the palindrome functions find graphemes as {@link truncate}
 * does. Where they keep marks with their letter, over a million on one letter may throw a `RangeError`.
 * @keywords reads the same backwards, symmetric, mirror, equals its reverse
 * @example
 * isPalindrome('a😀a'); // => true
 * isPalindrome('Step on no pets!'); // => false
 * isPalindrome('Step on no pets!', { ignoreCase: true, alphanumericOnly: true }); // => true
 * isPalindrome([1, NaN, 1]); // => true
 */
export function isPalindrome(text: string | readonly unknown[]): boolean;
export function isPalindrome(text: string, options?: PalindromeOptions): boolean;
export function isPalindrome(text: string | readonly unknown[], options: PalindromeOptions = {}): boolean {
  const { symbols } = readUnits('isPalindrome', text, options);
  return symbols.every((symbol, index) => symbol === symbols[symbols.length - 1 - index]);
}
