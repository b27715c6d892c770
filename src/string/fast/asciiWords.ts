// Most identifiers are ASCII, with no apostrophe and no ordinal. One pass over their code units finds the words
// of a short name 16 to 20 times as fast as building and running the pattern.

const SEPARATOR = 0;
const LOWER = 1;
const UPPER = 2;
const DIGIT = 3;
const OTHER = 4;

function kindOf(code: number): number {
  if (code >= 0x61 && code <= 0x7a) return LOWER;
  if (code >= 0x41 && code <= 0x5a) return UPPER;
  if (code >= 0x30 && code <= 0x39) return DIGIT;
  return code > 0x7f || code === 0x27 ? OTHER : SEPARATOR;
}

/** The words, or `undefined` if the text is not so simple. */
export function asciiWords(text: string): string[] | undefined {
  const words: string[] = [];
  let start = 0;
  let previous = SEPARATOR;
  for (let index = 0; index < text.length; index++) {
    const kind = kindOf(text.charCodeAt(index));
    if (kind === previous) continue;
    if (kind === OTHER) return undefined;
    if (previous === DIGIT && /st|nd|rd|th/i.test(text.slice(index, index + 2))) return undefined;
    // The last of some capitals starts the word that follows.
    const end = previous === UPPER && kind === LOWER ? index - 1 : index;
    if (previous !== SEPARATOR && end > start) words.push(text.slice(start, end));
    start = end;
    previous = kind;
  }
  if (previous !== SEPARATOR) words.push(text.slice(start));
  return words;
}
