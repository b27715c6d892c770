import lodash from 'lodash';
import { upperFirst } from '../../src/string/upperFirst';
import { asciiTexts, expectInBothForms, expectToAgree } from './texts';

describe('upperFirst', () => {
  it('gives one capital, where the script has any', () => {
    expectInBothForms(upperFirst, {
      éTÉ: 'ÉTÉ',
      άλφα: 'Άλφα',
      ёж: 'Ёж',
      ßa: 'Ssa',
      ﬁn: 'Fin',
      '𐐨𐐨': '𐐀𐐨',
      თბილისი: 'თბილისი',
      नमस्ते: 'नमस्ते',
      中a: '中a',
      '👩‍🌾a': '👩‍🌾a',
      '': '',
    });
  });

  it('agrees with lodash on ASCII', () => expectToAgree(upperFirst, lodash.upperFirst, asciiTexts));
});
