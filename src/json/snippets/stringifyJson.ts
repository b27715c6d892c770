/**
 * Writes a value as JSON, as `JSON.stringify` does, but with a Map as an object in the Map's own order, a Set as an
 * array, and a `bigint` as digits.
 *
 * A Map's keys are turned into strings, unchecked. A cycle overflows the stack.
 *
 * @param options - `indent` is a number of spaces, up to 10. `sortKeys` writes the keys in order of code unit.
 * @returns The text, or `undefined` for `undefined`, a function or a symbol.
 * @example
 * stringifyJson(new Map([['z', new Set([1])], [7, 2n ** 64n]])); // => '{"z":[1],"7":18446744073709551616}'
 */
export function stringifyJson(
  value: unknown,
  { indent = 0, sortKeys = false }: { indent?: number; sortKeys?: boolean } = {},
): string | undefined {
  if (indent < 0 || Math.floor(indent) !== indent) {
    throw new RangeError('stringifyJson: indent must be an integer >= 0');
  }
  const gap = ' '.repeat(Math.min(indent, 10));
  return write(value, gap && '\n');

  /** `margin` is what starts a new line at this depth. */
  function write(part: unknown, margin: string): string | undefined {
    if (typeof part === 'bigint') return String(part);
    if (typeof part !== 'object' || part === null) return JSON.stringify(part);
    if ('toJSON' in part && typeof part.toJSON === 'function') return write(part.toJSON(), margin);

    const inner = margin + gap;
    const lay = (texts: string[]): string =>
      texts.length > 0 ? inner + texts.join(`,${inner}`) + margin : '';
    if (Array.isArray(part) || part instanceof Set) {
      return `[${lay(Array.from(part, (item) => write(item, inner) ?? 'null'))}]`;
    }

    const entries = part instanceof Map ? [...part] : Object.entries(part);
    if (sortKeys) entries.sort(([a], [b]) => (String(a) < String(b) ? -1 : 1));
    const members = entries.flatMap(([key, member]) => {
      const text = write(member, inner);
      return text === undefined ? [] : JSON.stringify(String(key)) + (gap ? ': ' : ':') + text;
    });
    return `{${lay(members)}}`;
  }
}
