import { assertCount } from '../internal/checks/assertCount';
import { centreLengths } from './internal/centreLengths';
import { readUnits } from './internal/readUnits';
import { spanAround } from './internal/spanAround';
import type { PalindromeSearchOptions } from './internal/types';

/**
 * Locates the longest palindrome around each centre of a text.
 *
 * A centre is a character or the gap between two, and a gap between different characters gives no result. Every
 * palindrome in the text is the middle part of one of these. O(n).
 *
 * @param text - The text to search.
 * @param options - The shortest length to report, and how characters are read and matched.
 * @returns String offsets for `text.slice(start, end)`, with the centres going from left to right.
 * @example
 * maximalPalindromes('noon or never', { minLength: 4 }); // => [{ start: 0, end: 4 }]
 * maximalPalindromes('aa'); // => [{ start: 0, end: 1 }, { start: 0, end: 2 }, { start: 1, end: 2 }]
 */
export function maximalPalindromes(
  text: string,
  options: PalindromeSearchOptions = {},
): { start: number; end: number }[] {
  const { minLength = 1 } = options;
  assertCount('maximalPalindromes', minLength, 'minLength');
  const units = readUnits('maximalPalindromes', text, options);
  const spans: { start: number; end: number }[] = [];

  centreLengths(units.symbols).forEach((length, centre) => {
    if (length > 0 && length >= minLength) spans.push(spanAround(units, centre, length));
  });
  return spans;
}
