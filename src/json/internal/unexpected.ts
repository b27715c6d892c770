import { syntaxError } from './syntaxError';

/** Things that people write in JSON files, by how they begin. */
const KNOWN_FAULTS: [start: RegExp, found: string][] = [
  [/^(\/[/*]|#)/, 'a comment'],
  [/^'/, 'single quotes (use double quotes)'],
  [/^[\u2018\u2019\u201c-\u201e]/, 'curly quotes (use straight double quotes)'],
  [/^(```|~~~)/, 'a Markdown fence'],
  [/^<[!?a-z]/i, 'HTML or XML'],
];
/** What UTF-16, or a byte-order mark, begins with once it has been decoded as something else. */
const MISDECODED = /^(.?\0|\ufffd|\xef\xbb\xbf|\xff\xfe)/s;
const FOREIGN_VALUE = /^([+-]?(NaN|Infinity)|undefined|None|True|False)\b/;

/** The error for something other than what the grammar allows at an offset. It names the likely cause. */
export function unexpected(text: string, offset: number, expected: string): SyntaxError {
  const fault = (found: string, at = offset): SyntaxError => syntaxError(text, at, 'JSON', found);
  const before = text.slice(0, offset).trimEnd();
  const ahead = text.slice(offset, offset + 16);

  if (MISDECODED.test(text))
    return syntaxError('', 0, 'JSON', 'text read with the wrong encoding (pass the bytes instead)');
  if (!ahead)
    return before ? syntaxError(text, offset, expected, 'the end of the input') : fault('an empty input');
  if (/^[\]}]/.test(ahead) && before.endsWith(',')) return fault('a trailing comma', before.length - 1);
  const foreign = FOREIGN_VALUE.exec(ahead);
  if (foreign && expected === 'a value') return syntaxError(text, offset, 'a JSON value', foreign[0]);
  const known = KNOWN_FAULTS.find(([start]) => start.test(ahead));
  if (known) return fault(known[1]);
  if (!before && text.includes('\n```')) return fault('text around a Markdown fence');
  return syntaxError(text, offset, expected, characterName(ahead.codePointAt(0)!));
}

/** A character in quotes, or its number if it cannot be seen. */
export function characterName(code: number): string {
  const character = String.fromCodePoint(code);
  return /[\p{C}\p{Z}]/u.test(character)
    ? `U+${code.toString(16).toUpperCase().padStart(4, '0')}`
    : `'${character}'`;
}
