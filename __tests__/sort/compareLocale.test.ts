import fc from 'fast-check';
import { compareLocale } from '../../src/sort/compareLocale';

describe('compareLocale', () => {
  it('passes on its options', () => {
    expect(compareLocale('en', { sensitivity: 'base' })('É', 'e')).toBe(0);
    expect(['10', '9'].sort(compareLocale(['en'], { numeric: true }))).toEqual(['9', '10']);
  });

  it('names itself for a malformed locale', () => {
    expect(() => compareLocale('en_US')).toThrow(/^compareLocale: .*en_US/);
    expect(() => compareLocale('en_US')).toThrow(RangeError);
    expect(() => compareLocale([1])).toThrow(TypeError);
  });

  it('agrees with localeCompare', () => {
    const word = fc.string({ unit: fc.constantFrom(...'aAäzZ 1'), maxLength: 3 });
    fc.assert(
      fc.property(fc.constantFrom('de', 'sv', undefined), word, word, (locale, a, b) => {
        expect(compareLocale(locale)(a, b)).toBe(a.localeCompare(b, locale));
      }),
    );
  });
});
