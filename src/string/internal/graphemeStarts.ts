/** Where each of the first `limit` graphemes of a text begins. */
export function graphemeStarts(text: string, limit: number): number[] {
  const segmenter = new Intl.Segmenter('en');
  const starts: number[] = [];
  // Some engines copy the whole text for each grapheme, so it is read through a small window.
  const step = 128;
  for (let start = 0, size = step; start < text.length && starts.length < limit;) {
    let read = 0;
    for (const { index, segment } of segmenter.segment(text.slice(start, start + size))) {
      // Only the whole next character shows that a grapheme has ended.
      if (index >= step || index + segment.length + 2 > size || starts.length === limit) break;
      starts.push(start + index);
      read += segment.length;
    }
    start += read;
    size = read > 0 ? step : size * 2;
  }
  return starts;
}
