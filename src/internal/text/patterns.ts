// An engine keeps a note for each turn of a Unicode pattern's loop, and gives up when one match takes some millions.
import { rangeError } from '../errors/errors';

/** Every match of a global pattern. */
export function allMatches(caller: string, text: string, pattern: RegExp): string[] {
  try {
    return text.match(pattern) ?? [];
  } catch {
    throw runTooLong(caller, text);
  }
}

/** `replace` must not throw, as its error would be taken for the engine's. */
export function replaceMatches(
  caller: string,
  text: string,
  pattern: RegExp,
  replace: (match: string) => string,
): string {
  try {
    return text.replace(pattern, replace);
  } catch {
    throw runTooLong(caller, text);
  }
}

function runTooLong(caller: string, text: string): RangeError {
  return rangeError(caller, 'a word or a run of marks must have at most a million characters', text);
}
