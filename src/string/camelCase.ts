import { assertString } from '../internal/checks/kinds';
import { capitalize } from './capitalize';
import { asciiCamelCase } from './fast/asciiNames';
import type { CaseOptions } from './internal/CaseOptions';
import { nameParts } from './internal/nameParts';

export type { CaseOptions };

/**
 * Writes a text as a variable's name: `likeThis`.
 *
 * An acronym becomes a word like any other, so `userID` turns into `userId`. The text is split as by {@link words};
 * apostrophes are dropped, and accents stay. For the keys of a document, pass it to {@link mapKeysDeep}. O(n).
 *
 * It ignores an index in place of the options, so `names.map(camelCase)` works.
 *
 * @param text - A phrase, or a name in any case.
 * @param options - `{ splitDigits: false }` keeps digits with the letters beside them.
 * @returns The name, which is empty if the text has no words.
 * @keywords toCamelCase, camelize, snake to camel, lower camel, convert case
 * @example
 * camelCase('HTTP_status-code'); // => 'httpStatusCode'
 * camelCase('i18n key', { splitDigits: false }); // => 'i18nKey'
 */
export function camelCase(text: string, options?: CaseOptions): string;
export function camelCase(text: string): string;
export function camelCase(text: string, options?: CaseOptions): string {
  assertString('camelCase', text);
  const quick = asciiCamelCase(text, options);
  if (quick !== undefined) return quick;

  return nameParts('camelCase', text, options)
    .map((word, index) => (index === 0 ? word.toLowerCase() : capitalize(word)))
    .join('');
}
