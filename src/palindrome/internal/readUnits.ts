import { assertString } from '../../internal/checks/assertString';
import { describeValue } from '../../internal/errors/describeValue';
import { graphemes } from './graphemes';
import type { PalindromeOptions } from './types';

/** The characters of a text that take part in a palindrome. */
export interface Units {
  /** A small integer for each character. Characters that match have the same one. */
  readonly symbols: number[];
  /** The string offsets at which each character starts and ends. */
  readonly starts: number[];
  readonly ends: number[];
}

export function readUnits(caller: string, text: string, options: PalindromeOptions): Units {
  assertString(caller, text);
  const { unit = 'codePoint', ignoreCase, alphanumericOnly } = options;
  if (unit !== 'codePoint' && unit !== 'grapheme') {
    throw new RangeError(`${caller}: unit must be "codePoint" or "grapheme", got ${describeValue(unit)}`);
  }
  const units: Units = { symbols: [], starts: [], ends: [] };
  const alphabet = new Map<string, number>();
  let offset = 0;

  for (const character of unit === 'grapheme' ? graphemes(text) : text) {
    offset += character.length;
    if (alphanumericOnly && !/[\p{L}\p{N}]/u.test(character)) continue;
    // One conversion is not enough: σ and ς meet only in upper case, ß and ẞ only in lower case.
    const folded = ignoreCase ? character.toLowerCase().toUpperCase() : character;
    if (!alphabet.has(folded)) alphabet.set(folded, alphabet.size);
    units.symbols.push(alphabet.get(folded)!);
    units.starts.push(offset - character.length);
    units.ends.push(offset);
  }
  return units;
}
