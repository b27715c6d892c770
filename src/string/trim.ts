import { assertString } from '../internal/checks/kinds';
import { clusters } from '../internal/text/clusters';
import { charactersToTrim } from './internal/charactersToTrim';

/**
 * Removes white space, or the given characters, from both ends of a text.
 *
 * A letter is never parted from its accent, nor an emoji torn. O(n).
 *
 * @param text - The text to trim.
 * @param characters - The characters to remove, in any order. Letters must come in an array, as `['v']`.
 * @returns What is left in the middle.
 * @remarks As a callback it ignores an index, but it cannot tell a key from characters: with `mapValues`, write
 * `(text) => trim(text)`. With `characters`, over a million marks on one letter may throw a `RangeError`.
 * @keywords strip, remove whitespace, strip slashes, remove surrounding quotes
 * @example
 * trim('/api/users//', '/'); // => 'api/users'
 * [' oat ', 'rye\n'].map(trim); // => ['oat', 'rye']
 */
export function trim(text: string, characters?: string | readonly string[]): string;
export function trim(text: string): string;
export function trim(text: string, characters?: string | readonly string[]): string {
  assertString('trim', text);
  const unwanted = charactersToTrim('trim', characters);

  if (!unwanted) return text.trim();
  const parts = clusters('trim', text);
  while (unwanted.has(parts.at(-1)!)) parts.pop();
  const start = parts.findIndex((part) => !unwanted.has(part));
  return parts.slice(start).join('');
}
