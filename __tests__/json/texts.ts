// Generators of JSON texts. They spell the text themselves, to reach the forms that JSON.stringify never writes.
import fc from 'fast-check';

const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));
const optional = (part) => fc.oneof(fc.constant(''), part);

const space = fc.constantFrom('', '', '', ' ', '\n', '\r\n', '\t ');
const digits = fc.string({
  unit: fc.constantFrom(...'0123456789'),
  minLength: 1,
  maxLength: 22,
  size: 'max',
});
const number = joined(
  fc.constantFrom('', '-'),
  fc.oneof(
    fc.constant('0'),
    digits.map((text) => text.replace(/^0/, '9')),
  ),
  optional(joined(fc.constant('.'), digits)),
  optional(joined(fc.constantFrom('e', 'E', 'e+', 'E-', 'e-0'), fc.nat(400))),
);
const piece = fc.constantFrom(
  ...'a7 /é😀\u2028\x7f\ud800',
  ...'"\\/bfnrt'.replace(/./g, '\\$& ').trim().split(' '),
  ...['\\u0000', '\\u00E9', '\\ud83d', '\\uDE00', '__proto__'],
);
const string = fc.array(piece, { maxLength: 6 }).map((pieces) => `"${pieces.join('')}"`);
const padded = (part) => joined(space, part, space);
const listOf = (open, item, close) =>
  joined(fc.constant(open), fc.array(item, { maxLength: 4 }), space, fc.constant(close));

export const { jsonText } = fc.letrec((tie) => ({
  jsonText: padded(
    fc.oneof(
      { maxDepth: 3 },
      fc.oneof(number, string, fc.constantFrom('true', 'false', 'null')),
      listOf('[', tie('jsonText'), ']'),
      listOf('{', joined(padded(string), fc.constant(':'), tie('jsonText')), '}'),
    ),
  ),
}));

const edit = fc.tuple(
  fc.nat(),
  fc.nat(2),
  fc.constantFrom('', ...'[]{}",:\\/-+.01eEux\' \n\0\v\x1f\xa0\ufeff', 'null', '//'),
);

/** A text with a few characters put in, taken out or replaced. Some are still valid. */
export const mutatedText = fc
  .tuple(jsonText, fc.array(edit, { minLength: 1, maxLength: 2 }))
  .map(([text, edits]) =>
    edits.reduce((result, [position, removed, inserted]) => {
      const at = position % (result.length + 1);
      return result.slice(0, at) + inserted + result.slice(at + removed);
    }, text),
  );

/** Compact texts whose keys a plain object would put in another order. */
export const { orderedText } = fc.letrec((tie) => ({
  orderedText: fc.oneof(
    { maxDepth: 4 },
    fc.constant('0'),
    fc.array(tie('orderedText'), { maxLength: 2 }).map((items) => `[${items}]`),
    fc
      .uniqueArray(fc.tuple(fc.constantFrom('z', '10', '2', 'a', '0', '__proto__'), tie('orderedText')), {
        selector: ([key]) => key,
        maxLength: 4,
      })
      .map((entries) => `{${entries.map(([key, value]) => `"${key}":${value}`)}}`),
  ),
}));
