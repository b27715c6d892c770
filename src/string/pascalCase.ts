import { assertString } from '../internal/checks/kinds';
import { capitalize } from './capitalize';
import type { CaseOptions } from './internal/CaseOptions';
import { nameParts } from './internal/nameParts';

/**
 * Writes a text as a class's or a component's name: `LikeThis`.
 *
 * It is {@link camelCase} with a capital at the start, so an acronym keeps only its first capital. O(n).
 *
 * It ignores an index in place of the options, so `names.map(pascalCase)` works.
 *
 * @param text - A phrase, a file's name, or a name in any case.
 * @param options - `{ splitDigits: false }` keeps digits with the letters beside them.
 * @returns The capitalized words, with nothing between them.
 * @keywords upper camel, class name, component name, studly caps, convert case
 * @example
 * pascalCase('xml-http request'); // => 'XmlHttpRequest'
 */
export function pascalCase(text: string, options?: CaseOptions): string;
export function pascalCase(text: string): string;
export function pascalCase(text: string, options?: CaseOptions): string {
  assertString('pascalCase', text);

  return nameParts('pascalCase', text, options)
    .map((word) => capitalize(word))
    .join('');
}
