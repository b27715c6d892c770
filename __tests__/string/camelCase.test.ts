import lodash from 'lodash';
import { camelCase } from '../../src/string/camelCase';
import { expectInBothForms, expectToAgree } from './texts';

describe('camelCase', () => {
  it('keeps the accents, marks and emoji of any script', () => {
    expectInBothForms(camelCase, {
      'Über größe': 'überGröße',
      'ΟΔΌΣ ΩΣ': 'οδόςΩς',
      'привет йод': 'приветЙод',
      'नमस्ते 中文 👩‍🌾 a': 'नमस्ते中文👩‍🌾A',
      "Ann's l’été": 'annsLété',
      '--': '',
    });
  });

  it('agrees with lodash on identifiers', () => expectToAgree(camelCase, lodash.camelCase));

  it('ignores what map adds', () => {
    expect(['a b', 'i18n'].map(camelCase)).toEqual(['aB', 'i18N']);
  });
});
