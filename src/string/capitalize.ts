import { assertString } from '../internal/checks/kinds';
import { upperFirst } from './upperFirst';

/**
 * Makes the first character a capital, and puts all the others in lower case.
 *
 * To leave the others alone, use {@link upperFirst}, and for a capital on each word, {@link startCase}. The locale plays
 * no part. O(n).
 *
 * @param text - The text. Space at its start is not skipped.
 * @returns The text with one capital at most.
 * @keywords capitalise, uppercase first letter, sentence case, proper name
 * @example
 * capitalize('ÉLAN VITAL'); // => 'Élan vital'
 */
export function capitalize(text: string): string {
  assertString('capitalize', text);

  const [first = ''] = text;
  // The text is lowered whole, because a Greek Σ becomes σ or ς by the letters around it.
  return upperFirst(first) + text.toLowerCase().slice(first.toLowerCase().length);
}
