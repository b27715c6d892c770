import fc from 'fast-check';
import { interpolate } from '../../src/string/interpolate';
import { worldTexts } from './texts';

const texts = fc
  .array(fc.oneof(fc.constantFrom('{', '}', '{a}', '{{', '$&', '$1', '${1 + 1}'), worldTexts), {
    maxLength: 4,
  })
  .map((parts) => parts.join(''));

describe('interpolate', () => {
  it('reads paths through objects, arrays and Maps', () => {
    const values = {
      rows: [{ kg: 0 }],
      by: new Map([['имя', false]]),
      url: new URL('https://farm.example/'),
    };
    expect(interpolate('{rows[0].kg} { by.имя } {url}', values)).toBe('0 false https://farm.example/');
    expect(interpolate('{1}{0}', ['a', ''])).toBe('a');
  });

  it('reads doubled braces as single ones', () => {
    expect(interpolate('{{a}} {{{a}}}', { a: 1 })).toBe('{a} {1}');
  });

  it('gives literal text and filled-in text exactly as they are', () => {
    fc.assert(
      fc.property(texts, texts, texts, (before, a, after) => {
        const literal = (text) => text.replace(/[{}]/g, (brace) => brace + brace);
        expect(interpolate(`${literal(before)}{a}${literal(after)}`, { a })).toBe(before + a + after);
      }),
    );
  });

  it.each([
    'absent',
    'a.b.c',
    'nothing',
    'object',
    'bare',
    'fn',
    'constructor',
    'a.constructor.name',
    '__proto__',
  ])('refuses {%s}, and names it', (path) => {
    const values = { a: 1, nothing: null, object: {}, bare: Object.create(null), fn: () => 1 };
    expect(() => interpolate(`{${path}}`, values)).toThrow(`interpolate: {${path}} must have a value`);
  });

  it.each(['{', 'a}', '{}', '{a{b}'])('refuses the lone brace in %s', (template) => {
    expect(() => interpolate(template, { a: 1, b: 2 })).toThrow('a brace must be doubled');
  });
});
