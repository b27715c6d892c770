import { syntaxError } from './syntaxError';

/** The text of a file in UTF-8, or in UTF-16 with a byte-order mark, without the mark. Other bytes throw. */
export function decodeBytes(bytes: Uint8Array): string {
  const mark = (bytes[0] << 8) | bytes[1];
  const encoding = mark === 0xfffe ? 'UTF-16LE' : mark === 0xfeff ? 'UTF-16BE' : 'UTF-8';
  const isWide = encoding !== 'UTF-8';

  // JSON starts with an ASCII character, so only a wider encoding than the one assumed gives these zeros.
  if (isWide ? bytes[2] === 0 && bytes[3] === 0 : bytes[0] === 0 || bytes[1] === 0) {
    throw syntaxError(
      '',
      0,
      'the bytes look like UTF-32, or UTF-16 with no byte-order mark (save the file as UTF-8)',
    );
  }
  const text = new TextDecoder(encoding).decode(bytes);

  // The decoder puts U+FFFD in place of what it cannot read, but the file may also hold that character itself.
  const spelling = isWide ? (mark === 0xfffe ? [0xfd, 0xff] : [0xff, 0xfd]) : [0xef, 0xbf, 0xbd];
  let position = isWide ? 2 : mark === 0xefbb && bytes[2] === 0xbf ? 3 : 0;
  const end = text.includes('\ufffd') ? text.length : 0;
  for (let at = 0; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code === 0xfffd && spelling.some((byte, index) => bytes[position + index] !== byte)) {
      const hint = isWide
        ? 'the file is damaged or cut short'
        : 'if the file is in a legacy code page, save it as UTF-8';
      throw syntaxError(text.slice(0, at), at, `the bytes are not ${encoding} (${hint})`);
    }
    const isSurrogate = code >= 0xd800 && code <= 0xdfff;
    position += isWide || isSurrogate ? 2 : code < 0x80 ? 1 : code < 0x800 ? 2 : 3;
  }
  return text;
}
