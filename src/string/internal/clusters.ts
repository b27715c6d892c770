/** The characters of a text, each with its marks. A flag or a joined emoji is one character. */
export function clusters(text: string): string[] {
  return (
    text.match(/(?:\p{RI}{2}|[^])(?:\u200d\p{ExtPict}|[\p{M}\p{EMod}\u{e0020}-\u{e007f}\u1160-\u11ff])*/gu) ??
    []
  );
}
