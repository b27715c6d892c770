import fc from 'fast-check';
import { compareLocale } from '../../src/sort/compareLocale';
import { orderBy } from '../../src/sort/orderBy';
import { withGlobal } from '../support/withGlobal';

describe('compareLocale', () => {
  it('passes on its options', () => {
    expect(compareLocale('en', { sensitivity: 'base' })('É', 'e')).toBe(0);
    expect(['10', '9'].sort(compareLocale(['en'], { numeric: true }))).toEqual(['9', '10']);
  });

  it('names what a host without Intl lacks', () =>
    withGlobal('Intl', undefined, () => {
      expect(() => compareLocale('en')).toThrow('compareLocale: the host must have Intl.Collator');
    }));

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

  it('puts missing values last, as compare does', () => {
    const ascending = ['fig', 'pear', 'zest', NaN, null, undefined];
    ascending.forEach((a, i) =>
      ascending.forEach((b, j) => expect(Math.sign(compareLocale('en')(a, b))).toBe(Math.sign(i - j))),
    );
    expect(orderBy(['pear', null, 'fig'], (text) => text, compareLocale('en'))).toEqual([
      'fig',
      'pear',
      null,
    ]);
  });

  it("tells bad options from a bad locale, and keeps the engine's error", () => {
    const call = () => compareLocale('en', { sensitivity: 'loose' });
    expect(call).toThrow(/^compareLocale: options must be /);
    expect(call).toThrow(expect.objectContaining({ cause: expect.objectContaining({ name: 'RangeError' }) }));
  });
});
