import fc from 'fast-check';
import lodash from 'lodash';
import { words } from '../../src/string/words';
import { EMOJI, expectInBothForms, expectToAgree, worldTexts } from './texts';

describe('words', () => {
  it('splits every script at separators and changes of case', () => {
    expectInBothForms((text) => words(text).join('|'), {
      XMLHttpRequest2: 'XML|Http|Request|2',
      ÉTÉÉtéété: 'ÉTÉ|Étéété',
      приветМир: 'привет|Мир',
      'ΟΔΌΣΆλφα, ωμέγα': 'ΟΔΌΣ|Άλφα|ωμέγα',
      'नमस्ते दुनिया१२': 'नमस्ते|दुनिया|१२',
      'API接口，测试Test': 'API|接口|测试|Test',
      'Hawaiʻi コーヒー می‌خواهم': 'Hawaiʻi|コーヒー|می‌خواهم',
      'Acme™ ©': 'Acme',
      '': '',
    });
  });

  it('keeps ordinals and contractions whole', () => {
    expect(words("11th 112TH 21stCentury 2ndary 1th don't WE'LL O'Hara")).toEqual(
      "11th 112TH 21st Century 2 ndary 1 th don't WE'LL O Hara".split(' '),
    );
  });

  it('makes each emoji a word', () => {
    expect(words(`a${EMOJI.join('')}b`)).toEqual(['a', ...EMOJI, 'b']);
  });

  it('loses nothing but separators, and finds the same words in either form', () => {
    fc.assert(
      fc.property(worldTexts, (text) => {
        expect(words(text).join('')).toBe(text.replace(/[ _.-]/g, ''));
        expect(words(text).map((word) => word.normalize())).toEqual(words(text.normalize()));
      }),
    );
  });

  it('agrees with lodash on identifiers', () => expectToAgree(words, lodash.words));

  it('works as a callback', () => {
    expect(['aB', 'c d'].flatMap(words)).toEqual(['a', 'B', 'c', 'd']);
  });
});
