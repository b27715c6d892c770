import fc from 'fast-check';
import { includes } from '../../src/search/includes';
import { trickyValue, trickyArray } from '../support/arbitraries';
import { position, expectOnBoth } from './support';

describe('includes', () => {
  it('looks in a string for a whole code point, not a substring', () => {
    expect(['😀', '\ud83d', 'ab', ''].map((value) => includes('ab😀', value))).toEqual([
      true,
      false,
      false,
      false,
    ]);
  });

  it('agrees with Array#includes', () => {
    fc.assert(
      fc.property(trickyArray, trickyValue, position, (items, value, from) => {
        expectOnBoth(items, (input) => includes(input, value, from), items.includes(value, from));
      }),
    );
  });

  it('seeks one code point in a string, never a substring', () => {
    expect(includes('ab', 'ab')).toBe(false);
    expect(includes('a😀', '😀')).toBe(true);
  });
});
