import { assertString } from '../internal/checks/kinds';

/**
 * Puts the first character in lower case, and leaves the rest as it is.
 *
 * Only that one character changes, even in an acronym; to make a variable's name, use {@link camelCase}. The locale
 * plays no part. O(n).
 *
 * @param text - The text. Space at its start is not skipped.
 * @returns The text with its first character changed.
 * @keywords lowercase first letter, lcfirst, uncapitalize, decapitalize
 * @example
 * lowerFirst('ÉtatCivil'); // => 'étatCivil'
 */
export function lowerFirst(text: string): string {
  assertString('lowerFirst', text);

  const [first = ''] = text;
  return first.toLowerCase() + text.slice(first.length);
}
