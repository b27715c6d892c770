import fc from 'fast-check';

const PIECES = ['a', 'a', 'b', 'A', ' ', '😀', 'e\u0301', '🇸🇪'];

export const anyText = fc
  .array(fc.constantFrom(...PIECES), { maxLength: 14 })
  .map((pieces) => pieces.join(''));
export const anyOptions = fc.record(
  {
    unit: fc.constantFrom('codePoint', 'grapheme'),
    ignoreCase: fc.boolean(),
    alphanumericOnly: fc.boolean(),
  },
  { requiredKeys: [] },
);
export const MILLION_LETTERS = 'a'.repeat(1_000_000);

export function unitsOf(text, { unit, ignoreCase, alphanumericOnly }) {
  const character = alphanumericOnly ? /[a-z]\u0301*|./gisu : /./gsu;
  const matches =
    unit === 'grapheme' ? [...new Intl.Segmenter().segment(text)] : [...text.matchAll(character)];
  return matches
    .map((match) => ({ text: match.segment ?? match[0], start: match.index }))
    .filter((unit) => !alphanumericOnly || /[a-z]/i.test(unit.text))
    .map((unit) => ({ ...unit, key: ignoreCase ? unit.text.toLowerCase() : unit.text }));
}

/** Every palindrome, found by trying every stretch, in order of their ends. */
export function occurrences(text, options) {
  const units = unitsOf(text, options);
  return units.flatMap((last, to) =>
    units.slice(0, to + 1).flatMap(({ start }, from) => {
      const keys = units.slice(from, to + 1).map(({ key }) => key);
      const key = keys.join('|');
      const end = last.start + last.text.length;
      return key === keys.toReversed().join('|')
        ? [{ start, end, key, length: keys.length, centre: from + to }]
        : [];
    }),
  );
}
