import { assertNotNull } from '../../internal/checks/options';
import { rangeError, typeError } from '../../internal/errors/errors';
import { graphemes } from '../../internal/text/graphemes';
import { allMatches } from '../../internal/text/patterns';
import { assertSequence } from './assertSequence';
import type { PalindromeOptions } from './types';

/** The characters of a text, or the items of an array, that take part in a palindrome. */
export interface Units {
  /** A small integer for each one. Those that match have the same. */
  readonly symbols: number[];
  /** The offsets at which each one starts and ends. */
  readonly starts: number[];
  readonly ends: number[];
}

export function readUnits(
  caller: string,
  text: string | readonly unknown[],
  options: PalindromeOptions,
): Units {
  assertUnitsFit(caller, text, options);
  const { ignoreCase, alphanumericOnly } = options;

  const units: Units = { symbols: [], starts: [], ends: [] };
  const alphabet = new Map<unknown, number>();
  let end = 0;
  for (const piece of typeof text === 'string' ? charactersOf(caller, text, options) : text) {
    const character = piece as string;
    const width = typeof text === 'string' ? character.length : 1;
    end += width;
    if (alphanumericOnly && !/[\p{L}\p{N}]/u.test(character)) continue;
    // One conversion is not enough: σ and ς meet only in upper case, ß and ẞ only in lower case.
    const key = ignoreCase ? character.toLowerCase().toUpperCase() : piece;
    if (!alphabet.has(key)) alphabet.set(key, alphabet.size);
    units.symbols.push(alphabet.get(key)!);
    units.starts.push(end - width);
    units.ends.push(end);
  }
  return units;
}

function charactersOf(
  caller: string,
  text: string,
  { unit, alphanumericOnly }: PalindromeOptions,
): Iterable<string> {
  if (unit === 'grapheme') return graphemes(caller, text);
  // Alone, a mark would be passed over, and its letter would lose the accent.
  return alphanumericOnly ? allMatches(caller, text, /[\p{L}\p{N}]\p{M}*|./gsu) : text;
}

function assertUnitsFit(caller: string, text: string | readonly unknown[], options: PalindromeOptions): void {
  assertNotNull(caller, options);
  const { unit, ignoreCase, alphanumericOnly } = options;
  assertSequence(caller, text);
  if (typeof text !== 'string' && (unit ?? ignoreCase ?? alphanumericOnly) !== undefined) {
    throw typeError(caller, 'the options for text need a string', text, 'map or filter the array first');
  }
  if (unit !== undefined && unit !== 'codePoint' && unit !== 'grapheme') {
    throw rangeError(caller, 'unit must be "codePoint" or "grapheme"', unit);
  }
}
