import fc from 'fast-check';
import lodash from 'lodash';
import { escapeRegExp } from '../../src/string/escapeRegExp';
import { asciiTexts, expectToAgree, worldTexts } from './texts';

const PUNCTUATION = [...'!"#$%&\'()*+,-./:;<=>?@[\\]^_`{|}~'];
const punctuated = fc
  .array(fc.tuple(fc.constantFrom(...PUNCTUATION, ...'adq1\n'), fc.integer({ min: 1, max: 3 })), {
    maxLength: 5,
  })
  .map((runs) => runs.map(([character, count]) => character.repeat(count)).join(''));
const texts = fc.oneof(punctuated, punctuated, worldTexts);

describe.each(['', 'u', 'v', 'isv'])('escapeRegExp under the flags "%s"', (flags) => {
  it('matches the text, and nothing with a character changed', () => {
    fc.assert(
      fc.property(texts, fc.nat(), (text, position) => {
        const pattern = new RegExp(`^${escapeRegExp(text)}$`, flags);
        const at = position % (text.length + 1);
        expect(pattern.test(text)).toBe(true);
        expect(pattern.test(`${text.slice(0, at)}§${text.slice(at + 1)}`)).toBe(false);
      }),
    );
  });

  it('matches just its characters in a class, also beside another text', () => {
    fc.assert(
      fc.property(punctuated, punctuated, (a, b) => {
        const pattern = new RegExp(`[${escapeRegExp(a)}${escapeRegExp(b)}]`, flags);
        const candidates = [...PUNCTUATION, ...'abdq15\n'];
        expect(candidates.filter((one) => pattern.test(one))).toEqual(
          candidates.filter((one) => (a + b).includes(one)),
        );
      }),
    );
  });
});

it('escapeRegExp agrees with lodash, but for what a class needs', () => {
  const ordinary = asciiTexts.map((text) => text.replace(/[-/!#%&,:;<=>@`~]/g, ''));
  expectToAgree(escapeRegExp, lodash.escapeRegExp, ordinary);
  expect(escapeRegExp('ann@farm.example')).toBe(lodash.escapeRegExp('ann@farm.example'));
});
