import { assertIterable } from '../internal/checks/collections';
import { typeError } from '../internal/errors/errors';
import { LineSplitter } from '../internal/iteration/LineSplitter';

/**
 * Reads a text line by line, whether it is one string or comes in pieces.
 *
 * A line ends at LF, CRLF or CR, even where a CRLF straddles two pieces. A line end at the very end adds no empty
 * line, and a byte-order mark at the very start is skipped. O(n) time, and memory for one line.
 *
 * @param text - A string, or its pieces, cut anywhere. Bytes must be decoded first.
 * @returns The lines, without their line ends.
 * @keywords split lines, read line by line, splitlines, readline, bufio.Scanner
 * @example
 * [...iter.lines('one\r\n\r\ntwo\n')]; // => ['one', '', 'two']
 * [...iter.lines(['fi', 'rst\r', '\nsecond'])]; // => ['first', 'second']
 */
export function lines(text: string | Iterable<string>): IterableIterator<string> {
  assertIterable('iter.lines', text, 'text');

  return readLines(typeof text === 'string' ? [text] : text);
}

function* readLines(pieces: Iterable<string>): Generator<string, void> {
  const splitter = new LineSplitter('iter.lines');
  for (const piece of pieces) {
    if (typeof piece !== 'string') {
      throw typeError('iter.lines', 'each piece must be a string', piece, 'decode bytes first');
    }
    yield* splitter.split(piece);
  }
  yield* splitter.finish();
}
