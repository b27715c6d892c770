// The written snippets of strings, palindromes and JSON, against the package.
import fc from 'fast-check';
import * as library from '../../src';
import { jsonText, mutatedText } from '../json/texts';
import { EMOJI, identifiers, worldTexts } from '../string/texts';
import { snippetOf } from '../support/snippetOf';

const textOf = (...pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 14, size: 'max' }).map((parts) => parts.join(''));
const phrases = fc.oneof(
  identifiers,
  worldTexts,
  textOf(..."aBß ǅʰ'’©#12\u0301", 's', 'LL', 'st', 'TH', '11th', ...EMOJI),
);
const mirrored = textOf(...'aaAb ,ßẞ😀\u0301');
const options = (fields) => fc.record(fields, { requiredKeys: [] });
const characters = fc.oneof(fc.constant(undefined), textOf(...' _-7', '👍🏽'), fc.array(textOf(...'aÜ中 ')));

const key = fc.constantFrom('b', 'a', '10', '9', '__proto__', '"');
const { data } = fc.letrec((tie) => ({
  data: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(1, -0, NaN, 2n ** 64n, 'é"', null, undefined, true, new Date(0), new Date(NaN)),
    fc.array(tie('data'), { maxLength: 3 }),
    fc.array(tie('data'), { maxLength: 3 }).map((items) => new Set(items)),
    fc.array(fc.tuple(key, tie('data')), { maxLength: 3 }).map(Object.fromEntries),
    fc
      .array(fc.tuple(fc.oneof(key, fc.nat(2)), tie('data')), { maxLength: 3 })
      .map((pairs) => new Map(pairs)),
  ),
}));

const CASES = ['camelCase', 'constantCase', 'kebabCase', 'pascalCase', 'snakeCase', 'startCase'];

it.each([
  ['words', [phrases]],
  ...CASES.map((name) => [name, [phrases, options({ splitDigits: fc.boolean() })]]),
  ...['trim', 'trimStart', 'trimEnd'].map((name) => [name, [phrases, characters]]),
  ['deburr', [phrases]],
  [
    'truncate',
    [phrases, options({ length: fc.nat(12), omission: textOf('.', '👍🏽'), separator: textOf(' ') })],
  ],
  ['longestPalindrome', [mirrored]],
  ['isPalindrome', [mirrored, options({ ignoreCase: fc.boolean(), alphanumericOnly: fc.boolean() })]],
  [
    'countPalindromes',
    [mirrored, options({ unit: fc.constant('grapheme'), alphanumericOnly: fc.boolean() })],
  ],
  ['stringifyJson', [data, options({ indent: fc.nat(12), sortKeys: fc.boolean() })]],
])('%s gives what the package gives', (name, inputs) => {
  const snippet = snippetOf(name);
  fc.assert(
    fc.property(fc.tuple(...inputs), (args) => {
      expect(snippet(...args)).toEqual(library[name](...args));
    }),
    { numRuns: 300 },
  );
});

it('parseJson reads and refuses the same texts, with the keys in the same order', () => {
  const snippet = snippetOf('parseJson');
  const inOrder = (value) => {
    if (value instanceof Map) return { entries: inOrder([...value]) };
    return Array.isArray(value) ? value.map(inOrder) : value;
  };
  const outcome = (parse, text) => {
    try {
      return inOrder(parse(text));
    } catch (error) {
      return error.name;
    }
  };
  fc.assert(
    fc.property(fc.oneof(jsonText, mutatedText), (text) => {
      expect(outcome(snippet, text)).toEqual(outcome(library.parseJson, text));
    }),
    { numRuns: 500, examples: [['\ufeff{"b": ["a", ":"], "7": {"__proto__": "\\":"}, "b" : 2}']] },
  );
});
