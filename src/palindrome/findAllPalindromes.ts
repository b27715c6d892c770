import { assertCount } from '../internal/checks/numbers';
import { assertNotNull } from '../internal/checks/options';
import { rangeError } from '../internal/errors/errors';
import { readUnits } from './internal/readUnits';
import type { PalindromeSearchOptions } from './internal/types';

export type { PalindromeSearchOptions };

/**
 * Lists the distinct palindromes in a text.
 *
 * Palindromes that the options make equal count as one, and appear as they were first written. A text has at
 * most one per character. O(n), with a palindromic tree, plus for an array the time to copy the slices.
 *
 * @param text - The text to search, or an array, whose items match as in a `Set`.
 * @param options - The shortest length to report, and for a text, how characters are read and matched.
 * @returns Slices of `text`, ordered by where each first ends.
 * @throws A `RangeError` when the slices of an array would hold over 100 million items.
 * @keywords palindromic substrings, distinct palindromes, eertree, palindromic tree
 * @example
 * findAllPalindromes('abcba'); // => ['a', 'b', 'c', 'bcb', 'abcba']
 * findAllPalindromes('Anna, ANNA', { minLength: 4, ignoreCase: true }); // => ['Anna']
 * findAllPalindromes([1, 2, 1]); // => [[1], [2], [1, 2, 1]]
 */
export function findAllPalindromes(text: string, options?: PalindromeSearchOptions): string[];
export function findAllPalindromes<T>(text: readonly T[], options?: { readonly minLength?: number }): T[][];
export function findAllPalindromes(text: string, options?: PalindromeSearchOptions): string[];
export function findAllPalindromes<T>(
  text: string | readonly T[],
  options: PalindromeSearchOptions = {},
): (string | T[])[] {
  assertNotNull('findAllPalindromes', options);
  const { minLength = 1 } = options;
  assertCount('findAllPalindromes', minLength, 'minLength');
  const { symbols, starts, ends } = readUnits('findAllPalindromes', text, options);

  const found = distinctPalindromes(symbols).filter(({ length }) => length >= minLength);
  const size = found.reduce((total, { length }) => total + length, 0);
  if (typeof text !== 'string' && size > 100_000_000) {
    throw rangeError(
      'findAllPalindromes',
      'the result must have at most 100 million items',
      size,
      'use maximalPalindromes',
    );
  }
  const source = typeof text === 'string' ? text : [...text];
  return found.map(({ last, length }) => source.slice(starts[last - length + 1], ends[last]));
}

/** Where each distinct palindrome first ends, and its length. */
function distinctPalindromes(symbols: readonly number[]): { last: number; length: number }[] {
  const found: { last: number; length: number }[] = [];
  // A node is a palindrome. Node 0 is the empty one, and node 1, of length -1, wraps into a single symbol.
  const lengths = [0, -1];
  // For each node, the longest shorter palindrome that it ends with.
  const suffixes = [1, 1];
  // For each symbol, what a node becomes with that symbol on both sides.
  const wrapped: Map<number, number>[] = [];
  const longestWrappable = (node: number, last: number): number => {
    while (lengths[node]! >= last || symbols[last - lengths[node]! - 1] !== symbols[last])
      node = suffixes[node]!;
    return node;
  };

  let current = 0;
  symbols.forEach((symbol, last) => {
    const edges = (wrapped[symbol] ??= new Map());
    const inner = longestWrappable(current, last);
    if (!edges.has(inner)) {
      const length = lengths[inner]! + 2;
      suffixes.push(length === 1 ? 0 : edges.get(longestWrappable(suffixes[inner]!, last))!);
      edges.set(inner, lengths.length);
      lengths.push(length);
      found.push({ last, length });
    }
    current = edges.get(inner)!;
  });
  return found;
}
