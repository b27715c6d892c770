import { assertGlobal } from '../../internal/checks/host';
import { rangeError, typeError } from '../../internal/errors/errors';
import { strictDecoder } from './strictDecoder';

/**
 * Decodes in the encoding that a byte-order mark names, or else in `encoding`. The mark is kept.
 *
 * The result gives the text that a piece completes, and a last call with no piece checks that nothing is left over.
 * At a bad byte it gives the text before it, then throws what `describeFault` makes of the encoding's name.
 */
export function createDecoder(
  caller: string,
  encoding: string | undefined,
  describeFault: (encoding: string) => Error,
): (piece?: Uint8Array) => Iterable<string> {
  assertEncoding(caller, encoding);
  /** Made for the first bytes, so that a source of text needs no `TextDecoder`. */
  let decode: ReturnType<typeof strictDecoder> | undefined;
  /** The first bytes, held back while they may be part of a mark. */
  let held: number[] = [];
  /** UTF-16 with no mark can pass for UTF-8. It gives itself away by a NUL among the first two characters. */
  let unchecked = encoding ? 0 : 2;

  function* decodeChecked(bytes?: Uint8Array): Generator<string, void> {
    for (const text of decode!(bytes)) {
      if (text.slice(0, unchecked).includes('\0')) {
        throw typeError(
          caller,
          'the text must not start with a NUL',
          '\0',
          'the bytes look like utf-16 or utf-32; set the encoding option',
        );
      }
      unchecked = Math.max(unchecked - text.length, 0);
      yield text;
    }
  }

  return function* (piece) {
    if (!decode) {
      const start = [...held, ...(piece?.subarray(0, 3) ?? [])];
      if (start.length === 0) return;
      if (piece && start[0] >= 0xef && start.length < 3) {
        held = start;
        return;
      }
      assertGlobal(caller, 'TextDecoder', 'pass text in place of bytes, or load a polyfill');
      decode = strictDecoder(encodingOfMark(start) ?? encoding, describeFault);
      yield* decodeChecked(Uint8Array.from(held));
    }
    yield* decodeChecked(piece);
  };
}

function assertEncoding(caller: string, encoding: string | undefined): void {
  if (encoding === undefined || typeof TextDecoder !== 'function') return;
  try {
    new TextDecoder(encoding);
  } catch {
    throw rangeError(caller, 'encoding must be one that TextDecoder knows', encoding);
  }
}

function encodingOfMark([a, b, c]: readonly number[]): string | undefined {
  if (a === 0xef && b === 0xbb && c === 0xbf) return 'utf-8';
  if (a === 0xff && b === 0xfe) return 'utf-16le';
  return a === 0xfe && b === 0xff ? 'utf-16be' : undefined;
}
