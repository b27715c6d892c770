import { assertString } from '../internal/checks/kinds';
import { asciiLowerCase } from './fast/asciiNames';
import type { CaseOptions } from './internal/CaseOptions';
import { nameParts } from './internal/nameParts';

/**
 * Writes a text in lower case with hyphens, as in URLs and CSS: `like-this`.
 *
 * The text is split as by {@link words}, and apostrophes are dropped. Accents stay, so for a slug call {@link deburr}
 * first. O(n).
 *
 * It ignores an index in place of the options, so `names.map(kebabCase)` works.
 *
 * @param text - A title, or a name in any case.
 * @param options - `{ splitDigits: false }` keeps digits with the letters beside them.
 * @returns The words joined by single hyphens, with none at either end.
 * @keywords slugify, slug, dasherize, dash case, toKebabCase, convert case
 * @example
 * kebabCase("Ann's 11th floorPlan"); // => 'anns-11th-floor-plan'
 */
export function kebabCase(text: string, options?: CaseOptions): string;
export function kebabCase(text: string): string;
export function kebabCase(text: string, options?: CaseOptions): string {
  assertString('kebabCase', text);
  const quick = asciiLowerCase(text, options, '-');
  if (quick !== undefined) return quick;

  return nameParts('kebabCase', text, options)
    .map((word) => word.toLowerCase())
    .join('-');
}
