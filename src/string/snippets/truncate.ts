/**
 * Shortens a text to a number of characters, and marks the cut.
 *
 * It counts graphemes, the characters that a reader sees, so no accent or emoji is torn. It needs `Intl.Segmenter`.
 *
 * @param options - `length` is the most characters in the result, the `omission` included. `separator`, a string and
 * not a pattern, moves the cut back to where it last occurs.
 * @example
 * truncate('barley, oats and rye', { length: 14, separator: ' ' }); // => 'barley,...'
 */
export function truncate(
  text: string,
  {
    length = 30,
    omission = '...',
    separator = '',
  }: { length?: number; omission?: string; separator?: string } = {},
): string {
  if (length < 0 || Math.floor(length) !== length) {
    throw new RangeError('truncate: length must be an integer >= 0');
  }
  const starts = firstStarts(text);
  if (starts.length <= length) return text;

  const omitted = firstStarts(omission);
  if (omitted.length > length) return omission.slice(0, omitted[length]);

  const cuts = starts.slice(0, length - omitted.length + 1).reverse();
  const cut = cuts.find((position) => text.startsWith(separator, position)) ?? cuts[0];
  return text.slice(0, cut) + omission;

  /** Where the graphemes begin, as far as the first that does not fit. */
  function firstStarts(source: string): number[] {
    const found: number[] = [];
    for (const { index } of new Intl.Segmenter().segment(source)) {
      found.push(index);
      if (found.length > length) break;
    }
    return found;
  }
}
