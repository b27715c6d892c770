import { assertCount } from '../internal/checks/numbers';
import { rangeError, typeError } from '../internal/errors/errors';
import { isThenable } from '../internal/values/shapes';
import { decodeBytes } from './internal/decodeBytes';
import { readDocument } from './internal/readDocument';

/** What {@link parseJson} gives. `N` is the type of its numbers. */
export type OrderedJson<N = number> =
  null | boolean | N | string | OrderedJson<N>[] | Map<string, OrderedJson<N>>;

export interface ParseJsonOptions {
  /** Reads an integer beyond `Number.MAX_SAFE_INTEGER` as a `bigint`, unless it has a fraction or an exponent. */
  bigInts?: boolean;
  /** For a key that comes twice in one object: keep the last value, in the first one's place (the default), or throw. */
  duplicateKeys?: 'last' | 'error';
  /** How many arrays and objects may lie within one another: 10,000 by default, and `Infinity` for any number. */
  maxDepth?: number;
}

/** The `SyntaxError` that {@link parseJson} throws. */
export interface ParseJsonError extends SyntaxError {
  /** Counted from 1. A line ends with LF, CRLF or CR. */
  line: number;
  /** Counted from 1, by code point. */
  column: number;
  /** A short piece of that line, from around the fault. */
  excerpt: string;
}

/**
 * Reads JSON with every object as a `Map`, so that keys stay in the order of the document.
 *
 * `JSON.parse` moves integer-like keys to the front. This accepts the same texts (RFC 8259) and gives the same values,
 * but skips a leading byte-order mark and limits the depth. {@link stringifyJson} writes the result back.
 *
 * A fault throws a `SyntaxError` with a `line`, a `column` and an `excerpt`. Its message names the cause, such as a
 * comment, a trailing comma, single quotes, `NaN`, a Markdown fence or an empty input. O(n) in time and memory.
 *
 * @param input - The text, or its bytes in UTF-8 or in UTF-16 with a byte-order mark. Pass a file as bytes, so that a
 * wrong encoding is reported rather than read as wrong letters. Bytes need the host's `TextDecoder`: without it, a
 * `TypeError` says so.
 * @param options - How to treat large integers, duplicate keys and deep nesting.
 * @returns The value, made of Maps, arrays and primitives.
 * @keywords keep key order, ordered JSON, JSON to Map, big integers in JSON, JSON error line, json.loads
 * @example
 * [...parseJson('{"z": 1, "7": 2, "a": 3}').keys()]; // => ['z', '7', 'a']
 * parseJson('[9007199254740993, 1]', { bigInts: true }); // => [9007199254740993n, 1]
 * parseJson('[1, 2,]'); // => throws SyntaxError
 */
export function parseJson(
  input: string | ArrayBufferLike | ArrayBufferView,
  options?: ParseJsonOptions & { bigInts?: false },
): OrderedJson;
export function parseJson(
  input: string | ArrayBufferLike | ArrayBufferView,
  options?: ParseJsonOptions,
): OrderedJson<number | bigint>;
export function parseJson(
  input: string | ArrayBufferLike | ArrayBufferView,
  options?: ParseJsonOptions,
): unknown {
  // A primitive in second place is the index or key that a callback gets, but a function is a reviver.
  if (typeof options === 'function') {
    throw typeError(
      'parseJson',
      'options must be an object such as { bigInts: true }',
      options,
      'for a reviver, use JSON.parse',
    );
  }
  const { bigInts = false, duplicateKeys = 'last', maxDepth = 10_000 } = options ?? {};
  assertCount('parseJson', maxDepth, 'maxDepth');
  if (duplicateKeys !== 'last' && duplicateKeys !== 'error') {
    throw rangeError('parseJson', 'duplicateKeys must be "last" or "error"', duplicateKeys);
  }

  return readDocument(textOf(input), bigInts, duplicateKeys === 'error', maxDepth);
}

function textOf(input: string | ArrayBufferLike | ArrayBufferView): string {
  if (typeof input === 'string') return input[0] === '\ufeff' ? input.slice(1) : input;
  if (ArrayBuffer.isView(input))
    return decodeBytes(new Uint8Array(input.buffer, input.byteOffset, input.byteLength));
  if (Object.prototype.toString.call(input).endsWith('ArrayBuffer]'))
    return decodeBytes(new Uint8Array(input));
  throw typeError(
    'parseJson',
    'input must be a string or bytes',
    input,
    isThenable(input) ? 'await it first' : undefined,
  );
}
