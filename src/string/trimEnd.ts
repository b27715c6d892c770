import { assertString } from '../internal/checks/kinds';
import { clusters } from '../internal/text/clusters';
import { charactersToTrim } from './internal/charactersToTrim';

/**
 * Removes white space, or the given characters, from the end of a text.
 *
 * The characters are a set and not a suffix, so it is no way to take off a file's extension. Otherwise as
 * {@link trim}. O(n).
 *
 * @param text - The text to trim.
 * @param characters - The characters to remove. Letters must come in an array, as `['s']`.
 * @returns The text up to its last other character.
 * @keywords rstrip, TrimRight, remove trailing slash, chomp, strip trailing
 * @example
 * trimEnd('Really?!?', '!?'); // => 'Really'
 */
export function trimEnd(text: string, characters?: string | readonly string[]): string;
export function trimEnd(text: string): string;
export function trimEnd(text: string, characters?: string | readonly string[]): string {
  assertString('trimEnd', text);
  const unwanted = charactersToTrim('trimEnd', characters);

  if (!unwanted) return text.trimEnd();
  const parts = clusters('trimEnd', text);
  while (unwanted.has(parts.at(-1)!)) parts.pop();
  return parts.join('');
}
