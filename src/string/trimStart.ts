import { assertString } from '../internal/checks/kinds';
import { clusters } from '../internal/text/clusters';
import { charactersToTrim } from './internal/charactersToTrim';

/**
 * Removes white space, or the given characters, from the start of a text.
 *
 * The characters are a set and not a prefix: any of them goes, as often as it comes. Otherwise as {@link trim}. O(n).
 *
 * @param text - The text to trim.
 * @param characters - The characters to remove. Letters must come in an array, as `['v']`.
 * @returns The text from its first other character on.
 * @keywords lstrip, TrimLeft, remove leading zeros, strip leading
 * @example
 * trimStart('000420', '0'); // => '420'
 * trimStart('v1.2', ['v']); // => '1.2'
 */
export function trimStart(text: string, characters?: string | readonly string[]): string;
export function trimStart(text: string): string;
export function trimStart(text: string, characters?: string | readonly string[]): string {
  assertString('trimStart', text);
  const unwanted = charactersToTrim('trimStart', characters);

  if (!unwanted) return text.trimStart();
  const parts = clusters('trimStart', text);
  const start = parts.findIndex((part) => !unwanted.has(part));
  return start === -1 ? '' : parts.slice(start).join('');
}
