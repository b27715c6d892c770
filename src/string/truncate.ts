import { assertString } from '../internal/checks/kinds';
import { assertCount } from '../internal/checks/numbers';
import { typeError } from '../internal/errors/errors';
import { graphemes } from '../internal/text/graphemes';

export interface TruncateOptions {
  /** The most characters in the result, the omission included. */
  readonly length?: number | undefined;
  /** What marks the cut. It is itself cut if it is longer than `length`. */
  readonly omission?: string | undefined;
  /** Moves the cut back to where this last occurs, so that no word is broken. */
  readonly separator?: string | RegExp | undefined;
}

/**
 * Shortens a text to a number of characters, and marks the cut.
 *
 * It counts graphemes, the characters that a reader sees, so no accent or emoji is torn, and the result's `.length` can
 * be greater. The length goes in the options: a bare number is taken for a callback's index, and ignored. O(n).
 *
 * @param text - The text to shorten.
 * @param options - `length` (30 by default), `omission` (`'...'`) and `separator`.
 * @returns The text itself if it fits.
 * @remarks Without `Intl.Segmenter`, as in React Native, it goes by rules of its own. They keep accents, flags and
 * emoji whole too, but may cut inside an Indic conjunct.
 * @keywords ellipsis, shorten, abbreviate, limit string length, excerpt
 * @example
 * truncate('barley, oats and rye', { length: 14, separator: ' ' }); // => 'barley,...'
 * truncate('👩‍🌾👩‍🌾👩‍🌾', { length: 2, omission: '…' }); // => '👩‍🌾…'
 */
export function truncate(text: string, options?: TruncateOptions): string;
export function truncate(text: string): string;
export function truncate(text: string, options?: TruncateOptions): string {
  // A string has a length too, and may be the key that mapValues adds.
  const { length = 30, omission = '...', separator } = typeof options === 'object' ? { ...options } : {};
  assertString('truncate', text);
  assertCount('truncate', length, 'length');
  assertString('truncate', omission, 'omission');

  if (text.length <= length) return text;
  const starts = graphemeStarts(text, length + 1);
  if (starts.length <= length) return text;

  const omitted = graphemeStarts(omission, length + 1);
  if (omitted.length > length) return omission.slice(0, omitted[length]);

  const cuts = starts.slice(0, length - omitted.length + 1).reverse();
  const atSeparator = separator === undefined ? undefined : cuts.find(separatorTest(text, separator));
  return text.slice(0, atSeparator ?? cuts[0]) + omission;
}

/** Where each of the first `limit` graphemes of a text begins. */
function graphemeStarts(text: string, limit: number): number[] {
  const starts: number[] = [];
  let start = 0;
  for (const grapheme of graphemes('truncate', text)) {
    if (starts.length === limit) break;
    starts.push(start);
    start += grapheme.length;
  }
  return starts;
}

function separatorTest(text: string, separator: string | RegExp): (position: number) => boolean {
  if (typeof separator === 'string') return (position) => text.startsWith(separator, position);
  if (typeof separator?.flags !== 'string') {
    throw typeError('truncate', 'separator must be a string or a RegExp', separator);
  }
  const matches = text.matchAll(new RegExp(separator, `${separator.flags.replace(/[gy]/g, '')}g`));
  const positions = new Set(Array.from(matches, (match) => match.index));
  return (position) => positions.has(position);
}
