import { assertString } from '../internal/checks/kinds';
import { startsWithAscii, upperFirstAscii } from './fast/upperFirst';

/**
 * Makes the first character a capital, and leaves the rest as it is.
 *
 * A letter that stands for two gets one capital (`ß` gives `Ss`), and a script that starts no word with a capital, such
 * as Georgian, is left alone. The locale plays no part. To lower the rest too, use {@link capitalize}. O(n).
 *
 * @param text - The text. Space at its start is not skipped.
 * @returns The text with its first character changed.
 * @keywords uppercase first letter, ucfirst, sentence case
 * @example
 * upperFirst('élan NASA'); // => 'Élan NASA'
 */
export function upperFirst(text: string): string {
  assertString('upperFirst', text);
  if (startsWithAscii(text)) return upperFirstAscii(text);

  return text.replace(/^\p{Changes_When_Titlecased}/u, (letter) => {
    const [capital, ...rest] = letter.toUpperCase();
    return capital + rest.join('').toLowerCase();
  });
}
