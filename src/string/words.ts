import { assertString } from '../internal/checks/kinds';
import { typeError } from '../internal/errors/errors';
import { splitWords } from './internal/splitWords';

/**
 * Splits an identifier or a phrase into its words.
 *
 * A word ends at a separator, at a change of case, around digits, and before the last capital of an acronym. An ordinal
 * such as `11th`, an English contraction and an emoji each stay whole. A script without case, such as Chinese, is split
 * only at separators: to find its words, use `Intl.Segmenter`. O(n).
 *
 * @param text - The text to split.
 * @returns The words as they were written, without the separators.
 * @throws A `RangeError` for a word of over a million characters, if the engine's patterns cannot take it. So do the
 * functions that change a name's case.
 * @keywords tokenize, split identifier, split camel case, count words, Fields
 * @example
 * words('parseHTTPHeader2'); // => ['parse', 'HTTP', 'Header', '2']
 * words("it's the 11th, приветМир"); // => ["it's", 'the', '11th', 'привет', 'Мир']
 */
export function words(text: string): string[];
export function words(text: string, pattern?: unknown): string[] {
  assertString('words', text);
  if (Object.prototype.toString.call(pattern) === '[object RegExp]') {
    throw typeError('words', 'there must be no pattern', pattern, 'use text.match(pattern)');
  }

  return splitWords('words', text, true);
}
