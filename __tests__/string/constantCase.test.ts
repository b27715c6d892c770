import lodash from 'lodash';
import { constantCase } from '../../src/string/constantCase';
import { expectInBothForms, expectToAgree } from './texts';

describe('constantCase', () => {
  it('keeps the accents, marks and emoji of any script', () => {
    expectInBothForms(constantCase, {
      überGröße: 'ÜBER_GRÖSSE',
      'οδός йод': 'ΟΔΌΣ_ЙОД',
      'नमस्ते 中文 👩‍🌾': 'नमस्ते_中文_👩‍🌾',
    });
  });

  it('agrees with lodash on identifiers', () =>
    expectToAgree(constantCase, (text) => lodash.snakeCase(text).toUpperCase()));

  it('can keep digits inside a word', () => {
    expect(constantCase('ec2Host', { splitDigits: false })).toBe('EC2_HOST');
  });
});
