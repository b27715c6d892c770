import { clusters } from '../../internal/text/clusters';

/**
 * Removes white space, or the given characters, from the start of a text.
 *
 * The characters are a set and not a prefix. A letter is never parted from its accent, nor an emoji torn.
 * As a callback of `map` it would take the index for the characters, so wrap the call there.
 *
 * @example
 * trimStart('000420', '0'); // => '420'
 */
export function trimStart(text: string, characters?: string | readonly string[]): string {
  if (characters === undefined) return text.trimStart();

  const unwanted = new Set([characters].flat().flatMap((part) => clusters('trimStart', part)));
  const parts = clusters('trimStart', text);
  const start = parts.findIndex((part) => !unwanted.has(part));
  return start === -1 ? '' : parts.slice(start).join('');
}
