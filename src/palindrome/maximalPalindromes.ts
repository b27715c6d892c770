import { assertCount } from '../internal/checks/numbers';
import { assertNotNull } from '../internal/checks/options';
import { centreLengths } from './internal/centreLengths';
import { readUnits } from './internal/readUnits';
import type { PalindromeSearchOptions } from './internal/types';

/**
 * Locates the longest palindrome around each centre of a text.
 *
 * A centre is a character or the gap between two, and a gap between different characters gives no result. Every
 * palindrome in the text is the middle part of one of these. O(n).
 *
 * @param text - The text to search, or an array, whose items match as in a `Set`.
 * @param options - The shortest length to report, and for a text, how characters are read and matched.
 * @returns Offsets for `text.slice(start, end)`, with the centres going from left to right.
 * @keywords palindrome positions, palindrome around each center, Manacher
 * @example
 * maximalPalindromes('noon or never', { minLength: 4 }); // => [{ start: 0, end: 4 }]
 * maximalPalindromes('aa'); // => [{ start: 0, end: 1 }, { start: 0, end: 2 }, { start: 1, end: 2 }]
 */
export function maximalPalindromes(
  text: string | readonly unknown[],
  options?: { readonly minLength?: number },
): { start: number; end: number }[];
export function maximalPalindromes(
  text: string,
  options?: PalindromeSearchOptions,
): { start: number; end: number }[];
export function maximalPalindromes(
  text: string | readonly unknown[],
  options: PalindromeSearchOptions = {},
): { start: number; end: number }[] {
  assertNotNull('maximalPalindromes', options);
  const { minLength = 1 } = options;
  assertCount('maximalPalindromes', minLength, 'minLength');
  const { symbols, starts, ends } = readUnits('maximalPalindromes', text, options);

  const spans: { start: number; end: number }[] = [];
  centreLengths(symbols).forEach((length, centre) => {
    if (length === 0 || length < minLength) return;
    const first = (centre - length + 1) / 2;
    spans.push({ start: starts[first]!, end: ends[first + length - 1]! });
  });
  return spans;
}
