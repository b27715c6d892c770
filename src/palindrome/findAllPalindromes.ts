import { assertCount } from '../internal/checks/assertCount';
import { readUnits } from './internal/readUnits';
import type { PalindromeSearchOptions } from './internal/types';

export type { PalindromeSearchOptions };

/**
 * Lists the distinct palindromes in a text.
 *
 * Palindromes that the options make equal count as one, and appear as they were first written. A text has at
 * most one per character. O(n), with a palindromic tree.
 *
 * @param text - The text to search.
 * @param options - The shortest length to report, and how characters are read and matched.
 * @returns Slices of `text`, ordered by where each first ends.
 * @example
 * findAllPalindromes('abcba'); // => ['a', 'b', 'c', 'bcb', 'abcba']
 * findAllPalindromes('Anna, ANNA', { minLength: 4, ignoreCase: true }); // => ['Anna']
 */
export function findAllPalindromes(text: string, options: PalindromeSearchOptions = {}): string[] {
  const { minLength = 1 } = options;
  assertCount('findAllPalindromes', minLength, 'minLength');
  const { symbols, starts, ends } = readUnits('findAllPalindromes', text, options);
  const found: string[] = [];

  // A node is a palindrome. Node 0 is the empty one, and node 1, of length -1, wraps into a single character.
  const lengths = [0, -1];
  // For each node, the longest shorter palindrome that it ends with.
  const suffixes = [1, 1];
  // For each symbol, what a node becomes with that symbol on both sides.
  const wrapped: Map<number, number>[] = [];
  const longestWrappable = (node: number, end: number): number => {
    while (lengths[node] >= end || symbols[end - lengths[node] - 1] !== symbols[end]) node = suffixes[node];
    return node;
  };

  let current = 0;
  symbols.forEach((symbol, end) => {
    const edges = (wrapped[symbol] ??= new Map());
    const inner = longestWrappable(current, end);
    if (!edges.has(inner)) {
      const length = lengths[inner] + 2;
      suffixes.push(length === 1 ? 0 : edges.get(longestWrappable(suffixes[inner], end))!);
      edges.set(inner, lengths.push(length) - 1);
      if (length >= minLength) found.push(text.slice(starts[end - length + 1], ends[end]));
    }
    current = edges.get(inner)!;
  });
  return found;
}
