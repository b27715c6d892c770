import fc from 'fast-check';
import { indexOf } from '../../src/search/indexOf';
import { trickyValue, trickyArray } from '../support/arbitraries';
import { same, position, expectOnBoth } from './support';

describe('indexOf', () => {
  it('finds NaN, a hole and either zero', () => {
    expect([NaN, undefined, 0].map((value) => indexOf([null, NaN, , -0], value))).toEqual([1, 2, 3]);
  });

  it('agrees with Array#indexOf over the matches', () => {
    fc.assert(
      fc.property(trickyArray, trickyValue, position, (items, value, from) => {
        const matches = items.map((item) => same(item, value));
        expectOnBoth(items, (input) => indexOf(input, value, from), matches.indexOf(true, from));
      }),
    );
  });
});
