/**
 * Reads a text line by line, whether it is one string or comes in pieces that are cut anywhere.
 *
 * A line ends at LF, CRLF or CR. A line end at the very end adds no empty line, and a byte-order mark at the very
 * start is skipped.
 *
 * @example
 * [...lines(['fi', 'rst\r', '\nsecond\n'])]; // => ['first', 'second']
 */
export function* lines(text: string | Iterable<string>): IterableIterator<string> {
  let unfinished = '';
  // The character to drop if a piece starts with it: the mark at first, and LF after a CR.
  let skip = '\uFEFF';
  for (const piece of typeof text === 'string' ? [text] : text) {
    if (piece === '') continue;
    const parts = piece.slice(piece[0] === skip ? 1 : 0).split(/\r\n?|\n/);
    skip = piece.endsWith('\r') ? '\n' : '';
    parts[0] = unfinished + parts[0];
    unfinished = parts.pop()!;
    yield* parts;
  }
  if (unfinished) yield unfinished;
}
