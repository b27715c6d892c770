import fc from 'fast-check';

const joined = (...pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 12, size: 'max' }).map((parts) => parts.join(''));

/** ASCII letters, digits and separators. Where lodash splits an ordinal, such as 11th, the two differ on purpose. */
export const identifiers = joined(
  ...'aZxQs019_- .$/',
  'foo',
  'Bar',
  'HTTP',
  'st',
  'nd',
  'RD',
  'th',
  'TH',
  '2',
  '3',
  '4',
).filter((text) => !/1[123]th/i.test(text));

export const EMOJI = ['👩‍🌾', '👨‍👩‍👧', '🇧🇷', '👍🏽', '❤️', '1️⃣', '#️⃣', '🏴󠁧󠁢󠁳󠁣󠁴󠁿'];

/** Text in many scripts, composed or decomposed. */
export const worldTexts = fc
  .tuple(
    joined(
      ...' _-.',
      'Über',
      'größe',
      'ÉTÉ',
      'Huế',
      'Οδός',
      'ΆΛΦΑ',
      'йод',
      'Ёж',
      'नमस्ते',
      '中文',
      '한글',
      '7',
      ...EMOJI,
    ),
    fc.constantFrom('NFC', 'NFD'),
  )
  .map(([text, form]) => text.normalize(form));

export const graphemes = (text) =>
  Array.from(new Intl.Segmenter('en').segment(text), ({ segment }) => segment);

/** `examples` maps a text to its result. Both are tried composed and decomposed. */
export function expectInBothForms(fn, examples) {
  for (const form of ['NFC', 'NFD']) {
    for (const [text, expected] of Object.entries(examples)) {
      expect(fn(text.normalize(form))).toBe(expected.normalize(form));
    }
  }
}

export function expectToAgree(ours, theirs, texts = identifiers) {
  fc.assert(
    fc.property(texts, (text) => {
      expect(ours(text)).toEqual(theirs(text));
    }),
    { numRuns: 400 },
  );
}

export const asciiTexts = fc.string();
export const paddedTexts = joined(...' \t\n/-_.ab', '\r\n', '\u00a0');
