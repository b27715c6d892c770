import { assertCount } from '../internal/checks/assertCount';
import type { AsyncSource } from '../internal/async/types';
import { LineSplitter } from '../internal/iteration/LineSplitter';
import { readSource } from '../internal/async/readSource';
import { createDecoder } from './internal/createDecoder';
import { operate } from './internal/operate';

/**
 * Reads the lines of a file, a response or any other text that arrives in pieces.
 *
 * A line ends at LF, CRLF or CR, and a final line end adds no empty line. A piece may stop anywhere, even within a
 * character. A byte-order mark (UTF-8 or UTF-16) is skipped, and overrules `encoding`. Nothing is guessed or
 * replaced: bytes that do not fit the encoding throw a `TypeError`, and so does a NUL among the first two characters,
 * the sign of UTF-16 with no mark, unless `encoding` is given. O(n) time, and memory for one piece and one line.
 *
 * @param source - Pieces of text or of bytes, as from a Node stream or `response.body`, or one such piece.
 * @param options - `encoding` is a label that `TextDecoder` knows, by default `'utf-8'`. A line of more than
 *   `maxLength` code units, by default 2 ** 26, throws a `RangeError` before it can fill the memory.
 * @returns The lines, without their line ends.
 * @example
 * await asyncIter.toArray(asyncIter.lines(['one\r', '\ntw', 'o\n'])); // => ['one', 'two']
 * const bytes = new Blob([Uint8Array.of(0x63, 0x61, 0x66, 0xe9)]).stream();
 * await asyncIter.toArray(asyncIter.lines(bytes, { encoding: 'windows-1252' })); // => ['café']
 */
export function lines(
  source: AsyncSource<string | Uint8Array> | Uint8Array,
  options: { readonly encoding?: string | undefined; readonly maxLength?: number | undefined } = {},
): AsyncIterableIterator<string> {
  const caller = 'asyncIter.lines';
  const { encoding, maxLength = 2 ** 26 } = options;
  const pieces = readSource(caller, isPiece(source) ? [source] : source);
  assertCount(caller, maxLength, 'maxLength');
  const decode = createDecoder(caller, encoding);
  const splitter = new LineSplitter(caller, maxLength);

  return operate([pieces], async function* () {
    for await (const piece of pieces) {
      if (!isPiece(piece)) throw new TypeError(`${caller}: ${String(piece)} is not text or bytes`);
      for (const line of splitter.split(typeof piece === 'string' ? piece : decode(piece))) yield line;
    }
    yield* splitter.split(decode());
    yield* splitter.finish();
  });
}

function isPiece(value: unknown): value is string | Uint8Array {
  return typeof value === 'string' || ArrayBuffer.isView(value);
}
