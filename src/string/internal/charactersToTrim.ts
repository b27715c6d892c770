import { typeError } from '../../internal/errors/errors';
import { clusters } from '../../internal/text/clusters';

/** The characters that were asked for, or `undefined` for white space. A number is a callback's index. */
export function charactersToTrim(caller: string, characters: unknown): Set<string> | undefined {
  if (characters == null || typeof characters === 'number') return undefined;
  // A word may be the key that a caller such as mapValues adds, and trimming by it would eat the text.
  if (typeof characters === 'string' && !/\p{L}/u.test(characters))
    return new Set(clusters(caller, characters));
  if (Array.isArray(characters) && characters.every((part) => typeof part === 'string')) {
    return new Set(characters.flatMap((part) => clusters(caller, part)));
  }
  throw typeError(
    caller,
    'characters must be an array of strings, or a string with no letter',
    characters,
    "write ['v'], or wrap a callback: (text) => trim(text)",
  );
}
