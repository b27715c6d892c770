import { assertGlobal } from '../../internal/checks/host';
import { syntaxError } from './syntaxError';

/** The text of a file in UTF-8, or in UTF-16 with a byte-order mark, without the mark. Other bytes throw. */
export function decodeBytes(bytes: Uint8Array): string {
  assertGlobal('parseJson', 'TextDecoder', 'pass text in place of bytes, or load a polyfill');
  const mark = ((bytes[0] ?? 0) << 8) | (bytes[1] ?? 0);
  const encoding = mark === 0xfffe ? 'UTF-16LE' : mark === 0xfeff ? 'UTF-16BE' : 'UTF-8';
  const isWide = encoding !== 'UTF-8';

  // JSON starts with an ASCII character, so only a wider encoding than the one assumed gives these zeros.
  if (isWide ? bytes[2] === 0 && bytes[3] === 0 : bytes[0] === 0 || bytes[1] === 0) {
    throw syntaxError(
      '',
      0,
      'UTF-8',
      'what looks like UTF-32, or UTF-16 with no byte-order mark (save the file as UTF-8)',
    );
  }
  const decoder = new TextDecoder(encoding);
  const text = decoder.decode(bytes);
  if (!text.includes('\ufffd')) return text;

  // The decoder puts U+FFFD in place of what it cannot read, but the file may also hold that character itself.
  // Lowering each 0xbd and 0xfd byte by one turns the real ones into U+FFFC, and mends or breaks nothing.
  const fault = decoder
    .decode(bytes.map((byte) => ((byte | 0x40) === 0xfd ? byte - 1 : byte)))
    .indexOf('\ufffd');
  if (fault < 0) return text;
  const hint = isWide
    ? 'the file is damaged or cut short'
    : 'if the file is in a legacy code page, save it as UTF-8';
  throw syntaxError(text.slice(0, fault), fault, 'text', `bytes that are not ${encoding} (${hint})`);
}
