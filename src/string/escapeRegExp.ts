import { assertString } from '../internal/checks/kinds';

/**
 * Makes a pattern that matches a text literally.
 *
 * The result holds under any flag, `u` and `v` included, and inside a character class. A leading digit or letter is
 * not escaped, so it joins an escape that stands just before it: `'(a)\\1' + escapeRegExp('1')` reads as `\11`. There,
 * wrap the result in `(?:` and `)`. O(n).
 *
 * @param text - The text to look for, such as what a user typed.
 * @returns The source for `new RegExp`, or a part of it.
 * @keywords escape regex, quote regular expression, QuoteMeta, re.escape, literal pattern
 * @example
 * new RegExp(escapeRegExp('1.5 (kg)')).test('1.5 (kg)'); // => true
 * escapeRegExp('a-z?'); // => 'a\\x2dz\\?'
 * new RegExp(`(a)\\1(?:${escapeRegExp('1')})`).test('aa1'); // => true
 */
export function escapeRegExp(text: string): string {
  assertString('escapeRegExp', text);

  // In a class, `-` makes a range, and the v flag reserves doubled punctuation, which can also form where this text
  // meets the next. The u flag allows no backslash before these, so they are written by their code.
  const byCode = /-|^[!#%&,:;<=>@`~]|([!#%&,:;<=>@`~])(?=\1|$)/g;
  return text
    .replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')
    .replace(byCode, (character) => `\\x${character.charCodeAt(0).toString(16)}`);
}
