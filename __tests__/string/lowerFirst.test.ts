import lodash from 'lodash';
import { lowerFirst } from '../../src/string/lowerFirst';
import { asciiTexts, expectInBothForms, expectToAgree } from './texts';

describe('lowerFirst', () => {
  it('changes one whole character', () => {
    expectInBothForms(lowerFirst, {
      ÉTÉ: 'éTÉ',
      ΆΛΦΑ: 'άΛΦΑ',
      ЁЖ: 'ёЖ',
      '𐐀𐐀': '𐐨𐐀',
      नमस्ते: 'नमस्ते',
      中A: '中A',
      '👩‍🌾A': '👩‍🌾A',
      '': '',
    });
  });

  it('agrees with lodash on ASCII', () => expectToAgree(lowerFirst, lodash.lowerFirst, asciiTexts));
});
