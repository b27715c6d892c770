import { assertCount } from '../../internal/checks/numbers';

/**
 * Reads the lines of a file, a response or any other text that arrives in pieces, without their line ends.
 *
 * A line ends at LF, CRLF or CR, and a final line end adds no empty line. A piece may stop anywhere, even within a
 * character. A byte-order mark is skipped, but only `encoding` decides how bytes are read. A byte that does not fit
 * it throws a `TypeError`, and the lines of that piece are lost. A line longer than `maxLength` throws a `RangeError`.
 *
 * @example
 * const found = [];
 * for await (const line of lines(['one\r', '\ntw', 'o\n'])) found.push(line);
 * found; // => ['one', 'two']
 */
export async function* lines(
  pieces: AsyncIterable<string | Uint8Array> | Iterable<string | Uint8Array>,
  { encoding = 'utf-8', maxLength = 2 ** 26 }: { encoding?: string; maxLength?: number } = {},
): AsyncIterableIterator<string> {
  assertCount('lines', maxLength, 'maxLength');

  const decoder = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
  let unfinished = '';
  /** The character to drop if it comes next: the mark at the outset, and LF after CR. */
  let skip = '\uFEFF';

  for await (const piece of pieces) {
    const text = typeof piece === 'string' ? piece : decoder.decode(piece, { stream: true });
    if (text === '') continue;
    const parts = (text[0] === skip ? text.slice(1) : text).split(/\r\n|\r|\n/);
    skip = text.endsWith('\r') ? '\n' : '';

    for (const [index, part] of parts.entries()) {
      if (index > 0) yield unfinished;
      unfinished = index > 0 ? part : unfinished + part;
      if (unfinished.length > maxLength) throw new RangeError('lines: a line must fit in maxLength');
    }
  }
  // This throws if the bytes stopped within a character.
  unfinished += decoder.decode();
  if (unfinished !== '') yield unfinished;
}
