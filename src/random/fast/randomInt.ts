// For up to two million values, the first draw can be scaled exactly without bigints, and nearly always decides. That
// has 7 to 9 times the speed of the body.
const WORD = 2 ** 32;
const MAX_EXACT_SPAN = 2 ** 21;

/** The offset that the first 32 bits choose among `span` values, or `undefined` where bigints are needed. */
export function smallOffset(word: number, span: number): number | undefined {
  if (span > MAX_EXACT_SPAN) return undefined;
  const offset = Math.floor((word * span) / WORD);
  return (word + 1) * span <= (offset + 1) * WORD ? offset : undefined;
}
