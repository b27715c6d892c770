import { clusters } from '../../internal/text/clusters';

/**
 * Removes white space, or the given characters, from the end of a text.
 *
 * The characters are a set and not a suffix. A letter is never parted from its accent, nor an emoji torn.
 * As a callback of `map` it would take the index for the characters, so wrap the call there.
 *
 * @example
 * trimEnd('Really?!?', '!?'); // => 'Really'
 */
export function trimEnd(text: string, characters?: string | readonly string[]): string {
  if (characters === undefined) return text.trimEnd();

  const unwanted = new Set([characters].flat().flatMap((part) => clusters('trimEnd', part)));
  const parts = clusters('trimEnd', text);
  while (unwanted.has(parts.at(-1)!)) parts.pop();
  return parts.join('');
}
