import { clusters } from '../../internal/text/clusters';

/**
 * Removes white space, or the given characters, from both ends of a text.
 *
 * The characters are a set, in any order. A letter is never parted from its accent, nor an emoji torn.
 * As a callback of `map` it would take the index for the characters, so wrap the call there.
 *
 * @example
 * trim('/api/users//', '/'); // => 'api/users'
 */
export function trim(text: string, characters?: string | readonly string[]): string {
  if (characters === undefined) return text.trim();

  const unwanted = new Set([characters].flat().flatMap((part) => clusters('trim', part)));
  const parts = clusters('trim', text);
  while (unwanted.has(parts.at(-1)!)) parts.pop();
  const start = parts.findIndex((part) => !unwanted.has(part));
  return parts.slice(start).join('');
}
