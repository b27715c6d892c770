import lodash from 'lodash';
import { pascalCase } from '../../src/string/pascalCase';
import { expectInBothForms, expectToAgree } from './texts';

describe('pascalCase', () => {
  it('keeps the accents, marks and emoji of any script', () => {
    expectInBothForms(pascalCase, {
      'élan VITAL': 'ÉlanVital',
      ёж_άλφα: 'ЁжΆλφα',
      'नमस्ते-中文-🇧🇷': 'नमस्ते中文🇧🇷',
    });
  });

  it('agrees with lodash on identifiers', () =>
    expectToAgree(pascalCase, (text) => lodash.upperFirst(lodash.camelCase(text))));

  it('can keep digits inside a word', () => {
    expect(pascalCase('k8s pod', { splitDigits: false })).toBe('K8sPod');
  });
});
