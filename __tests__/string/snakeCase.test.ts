import lodash from 'lodash';
import { snakeCase } from '../../src/string/snakeCase';
import { expectInBothForms, expectToAgree } from './texts';

describe('snakeCase', () => {
  it('keeps the accents, marks and emoji of any script', () => {
    expectInBothForms(snakeCase, {
      ÉtéChaud: 'été_chaud',
      ЙодΆλφα: 'йод_άλφα',
      'नमस्ते 中文 ❤️': 'नमस्ते_中文_❤️',
    });
  });

  it('agrees with lodash on identifiers', () => expectToAgree(snakeCase, lodash.snakeCase));

  it.each([
    ['s3Bucket', 's3_bucket'],
    ['S3Bucket', 's3_bucket'],
    ['HTML5Parser', 'html5_parser'],
    ['base64URL', 'base64_url'],
    ['I18N', 'i18n'],
    ['2faCode', '2fa_code'],
    ['line 2', 'line_2'],
    ['第3章 1️⃣', '第3章_1️⃣'],
  ])('without splitDigits, makes %s into %s', (text, expected) => {
    expect(snakeCase(text, { splitDigits: false })).toBe(expected);
  });
});
