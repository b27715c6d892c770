import { assertString } from '../internal/checks/kinds';
import { replaceMatches } from '../internal/text/patterns';
import { deburrByTable, fitsTable } from './fast/deburr';
import { plainLatin } from './internal/plainLatin';

/**
 * Takes the accents off Latin letters, and spells out those such as `ø`, `ß` and `ł`.
 *
 * Other scripts are left exactly as they are, since their marks are often part of the letter: `й` stays `й`. It suits
 * slugs and searches, and follows no language's own rules, so `ü` is `u` and not `ue`. O(n).
 *
 * @param text - The text, composed or decomposed.
 * @returns The text with its Latin letters made plain.
 * @throws A `RangeError` for a word of over a million characters, if the engine's patterns cannot take it.
 * @keywords remove accents, strip diacritics, unaccent, latinize, ascii fold, unidecode
 * @example
 * deburr('Brașov, Huế, Łódź'); // => 'Brasov, Hue, Lodz'
 * deburr('Straße и чай'); // => 'Strasse и чай'
 */
export function deburr(text: string): string {
  assertString('deburr', text);
  if (fitsTable(text)) return deburrByTable(text);

  return replaceMatches('deburr', text, /\p{Script=Latin}[\p{Script=Latin}\p{M}]*/gu, plainLatin);
}
