import fc from 'fast-check';
import { lastIndexOf } from '../../src/search/lastIndexOf';
import { trickyValue, trickyArray } from '../support/arbitraries';
import { same, position, expectOnBoth } from './support';

describe('lastIndexOf', () => {
  it('searches everything when `from` is undefined', () => {
    expect(lastIndexOf([NaN, NaN], NaN, undefined)).toBe(1);
  });

  it('agrees with Array#lastIndexOf over the matches', () => {
    fc.assert(
      fc.property(trickyArray, trickyValue, position, (items, value, from) => {
        const matches = items.map((item) => same(item, value));
        expectOnBoth(items, (input) => lastIndexOf(input, value, from), matches.lastIndexOf(true, from));
      }),
    );
  });
});
