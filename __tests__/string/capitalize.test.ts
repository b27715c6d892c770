import lodash from 'lodash';
import { capitalize } from '../../src/string/capitalize';
import { asciiTexts, expectInBothForms, expectToAgree } from './texts';

describe('capitalize', () => {
  it('lowers the rest by the letters around it', () => {
    expectInBothForms(capitalize, {
      éTÉ: 'Été',
      ΩΣ: 'Ως',
      ёЖ: 'Ёж',
      İZMIR: 'İzmir',
      नमस्ते: 'नमस्ते',
      中A: '中a',
      '👩‍🌾A': '👩‍🌾a',
      '': '',
    });
  });

  it('agrees with lodash on ASCII', () => expectToAgree(capitalize, lodash.capitalize, asciiTexts));
});
