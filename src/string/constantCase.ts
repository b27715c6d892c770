import { assertString } from '../internal/checks/kinds';
import type { CaseOptions } from './internal/CaseOptions';
import { nameParts } from './internal/nameParts';

/**
 * Writes a text in capitals with underscores, as for an environment variable: `LIKE_THIS`.
 *
 * It is {@link snakeCase} in upper case, which can be longer than the text: `ß` becomes `SS`. O(n).
 *
 * It ignores an index in place of the options, so `names.map(constantCase)` works.
 *
 * @param text - A phrase, or a name in any case.
 * @param options - `{ splitDigits: false }` keeps digits with the letters beside them.
 * @returns The words in capitals, joined by single underscores.
 * @keywords screaming snake, upper snake, macro case, env name, convert case
 * @example
 * constantCase('maxRetry-count'); // => 'MAX_RETRY_COUNT'
 */
export function constantCase(text: string, options?: CaseOptions): string;
export function constantCase(text: string): string;
export function constantCase(text: string, options?: CaseOptions): string {
  assertString('constantCase', text);

  return nameParts('constantCase', text, options).join('_').toUpperCase();
}
