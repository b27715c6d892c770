const EXCERPT_REACH = 24;

/** The error for a fault at an offset in the text. Lines and columns count from 1, columns by code point. */
export function syntaxError(text: string, offset: number, expected: string, found: string): SyntaxError {
  let line = 1;
  let column = 1;
  let lineStart = 0;

  for (let index = 0; index < offset; index++) {
    const code = text.codePointAt(index)!;
    if (code === 0x0a || (code === 0x0d && text[index + 1] !== '\n')) {
      line++;
      column = 1;
      lineStart = index + 1;
    } else {
      column++;
      if (code > 0xffff) index++;
    }
  }

  const around = text.slice(Math.max(lineStart, offset - EXCERPT_REACH), offset + EXCERPT_REACH);
  // A cut can leave half of a surrogate pair, and control characters would act on a terminal.
  const excerpt = around
    .replace(/[\r\n].*/s, '')
    .replace(/\t/g, ' ')
    .replace(/[\p{Cc}\p{Cs}\ufffd]/gu, '')
    .trim();
  const message = `parseJson: expected ${expected}, got ${found} at line ${line}, column ${column}${excerpt && `: ${excerpt}`}`;
  return Object.assign(new SyntaxError(message), { line, column, excerpt });
}
