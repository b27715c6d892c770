import lodash from 'lodash';
import { startCase } from '../../src/string/startCase';
import { expectInBothForms, expectToAgree } from './texts';

describe('startCase', () => {
  it('keeps the accents, marks and emoji of any script', () => {
    expectInBothForms(startCase, {
      'über größe': 'Über Größe',
      άλφα_ёж: 'Άλφα Ёж',
      'नमस्ते-中文👩‍🌾': 'नमस्ते 中文 👩‍🌾',
    });
  });

  it('agrees with lodash on identifiers', () => expectToAgree(startCase, lodash.startCase));

  it('keeps the capitals that a word has', () => {
    expect(startCase('parseHTTP_v2', { splitDigits: false })).toBe('Parse HTTP V2');
  });
});
