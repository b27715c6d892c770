import { assertString } from '../internal/checks/kinds';
import { asciiLowerCase } from './fast/asciiNames';
import type { CaseOptions } from './internal/CaseOptions';
import { nameParts } from './internal/nameParts';

/**
 * Writes a text in lower case with underscores, as for a database column: `like_this`.
 *
 * The text is split as by {@link words}, so digits become a word of their own, as in lodash. Apostrophes are dropped,
 * and so are underscores at either end. O(n).
 *
 * It ignores an index in place of the options, so `names.map(snakeCase)` works.
 *
 * @param text - A phrase, or a name in any case.
 * @param options - `{ splitDigits: false }` keeps digits with the letters beside them.
 * @returns The words joined by single underscores.
 * @keywords underscore, camel to snake, column name, toSnakeCase, convert case
 * @example
 * snakeCase('s3Bucket'); // => 's_3_bucket'
 * snakeCase('s3Bucket', { splitDigits: false }); // => 's3_bucket'
 */
export function snakeCase(text: string, options?: CaseOptions): string;
export function snakeCase(text: string): string;
export function snakeCase(text: string, options?: CaseOptions): string {
  assertString('snakeCase', text);
  const quick = asciiLowerCase(text, options, '_');
  if (quick !== undefined) return quick;

  return nameParts('snakeCase', text, options)
    .map((word) => word.toLowerCase())
    .join('_');
}
