import { assertString } from '../internal/checks/kinds';
import type { CaseOptions } from './internal/CaseOptions';
import { nameParts } from './internal/nameParts';
import { upperFirst } from './upperFirst';

/**
 * Turns a name into a label, with a capital at the start of each word: `Like This`.
 *
 * The other letters keep their case, so an acronym survives, and so does a text that is all capitals. Punctuation and
 * apostrophes are dropped. O(n).
 *
 * It ignores an index in place of the options, so `names.map(startCase)` works.
 *
 * @param text - A name in any case, such as a field's key.
 * @param options - `{ splitDigits: false }` keeps digits with the letters beside them.
 * @returns The words joined by single spaces.
 * @keywords title case, humanize, label from key, capitalize each word, toTitleCase
 * @example
 * startCase('userID_überGröße'); // => 'User ID Über Größe'
 */
export function startCase(text: string, options?: CaseOptions): string;
export function startCase(text: string): string;
export function startCase(text: string, options?: CaseOptions): string {
  assertString('startCase', text);

  return nameParts('startCase', text, options)
    .map((word) => upperFirst(word))
    .join(' ');
}
