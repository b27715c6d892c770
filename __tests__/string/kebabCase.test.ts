import lodash from 'lodash';
import { kebabCase } from '../../src/string/kebabCase';
import { expectInBothForms, expectToAgree } from './texts';

describe('kebabCase', () => {
  it('keeps the accents, marks and emoji of any script', () => {
    expectInBothForms(kebabCase, {
      ÜberGröße: 'über-größe',
      'ΟΔΌΣ Ёж': 'οδός-ёж',
      'नमस्ते 中文👍🏽': 'नमस्ते-中文-👍🏽',
    });
  });

  it('agrees with lodash on identifiers', () => expectToAgree(kebabCase, lodash.kebabCase));

  it('keeps an ordinal whole', () => {
    expect(kebabCase('11th floor')).toBe('11th-floor');
  });
});
