import type { AsyncSource } from '../internal/async/types';
import { assertCount } from '../internal/checks/numbers';
import { assertNotNull } from '../internal/checks/options';
import { typeError } from '../internal/errors/errors';
import { LineSplitter } from '../internal/iteration/LineSplitter';
import { createDecoder } from './internal/createDecoder';
import { harden } from './internal/harden';

/**
 * Reads the lines of a file, a response or any other text that arrives in pieces.
 *
 * Unlike {@link iter.lines}, it takes bytes as well as text, and options. A line ends at LF, CRLF or CR, and a final
 * line end adds no empty line. A piece may stop anywhere, even within a character. A byte-order mark (UTF-8 or UTF-16)
 * is skipped, and overrules `encoding`. Nothing is guessed or replaced: a byte that does not fit the encoding throws a
 * `TypeError` that names its line, once the lines before it are out. So does a NUL among the first two characters, the
 * sign of UTF-16 with no mark, unless `encoding` is given. O(n) time, and memory for one piece and one line.
 *
 * @param source - Pieces of text or of bytes, as from a Node stream or `response.body`, or one such piece. Bytes are
 *   an `ArrayBuffer` or any view of one.
 * @param options - `encoding` is a label that `TextDecoder` knows, by default `'utf-8'`. A line of more than
 *   `maxLength` code units, by default 2 ** 26, throws a `RangeError` before it can fill the memory. A string in
 *   place of the options is taken for a callback's key, and ignored.
 * @returns The lines, without their line ends.
 * @throws Given bytes, a `TypeError` that names `TextDecoder`, on a host that has none. Text needs no decoder.
 * @keywords read a file line by line, readline, split a stream into lines, NDJSON, tail a log
 * @example
 * await asyncIter.toArray(asyncIter.lines(['one\r', '\ntw', 'o\n'])); // => ['one', 'two']
 * const bytes = Uint8Array.of(0x63, 0x61, 0x66, 0xe9);
 * await asyncIter.toArray(asyncIter.lines(bytes, { encoding: 'windows-1252' })); // => ['café']
 */
export function lines(
  source: AsyncSource<string | ArrayBufferView | ArrayBufferLike> | ArrayBufferView | ArrayBufferLike,
  options: { readonly encoding?: string | undefined; readonly maxLength?: number | undefined } = {},
): AsyncIterableIterator<string> {
  assertNotNull('asyncIter.lines', options);
  const { encoding, maxLength = 2 ** 26 } = options;
  assertCount('asyncIter.lines', maxLength, 'maxLength');

  const splitter = new LineSplitter('asyncIter.lines', maxLength);
  const decode = createDecoder('asyncIter.lines', encoding, (name) =>
    typeError(
      'asyncIter.lines',
      `line ${splitter.lineNumber} must be valid ${name}`,
      `${splitter.unfinished}\uFFFD`,
      'set the encoding option',
    ),
  );

  async function* readLines(pieces: AsyncSource<unknown>): AsyncGenerator<string, void> {
    for await (const piece of pieces) {
      for (const text of typeof piece === 'string' ? [piece] : decode(toBytes(piece))) {
        for (const line of splitter.split(text)) yield line;
      }
    }
    for (const text of decode()) yield* splitter.split(text);
    yield* splitter.finish();
  }

  const isOnePiece = typeof source === 'string' || ArrayBuffer.isView(source) || isBuffer(source);
  return harden('asyncIter.lines', readLines, isOnePiece ? [source] : source);
}

function toBytes(piece: unknown): Uint8Array {
  if (ArrayBuffer.isView(piece)) return new Uint8Array(piece.buffer, piece.byteOffset, piece.byteLength);
  if (isBuffer(piece)) return new Uint8Array(piece);
  throw typeError('asyncIter.lines', 'a piece must be text or bytes', piece);
}

function isBuffer(value: unknown): value is ArrayBufferLike {
  return Object.prototype.toString.call(value).endsWith('ArrayBuffer]');
}
