import fc from 'fast-check';
import { some } from '../../src/search/some';
import { trickyArray } from '../support/arbitraries';
import { naturals } from '../support/track';
import { anyTest, expectOnBoth } from './support';

describe('some', () => {
  it('ends an endless input at the first truthy item', () => {
    expect(some(naturals())).toBe(true);
  });

  it('agrees with Array#some, and tests for truth by default', () => {
    fc.assert(
      fc.property(trickyArray, anyTest, (items, test) => {
        expectOnBoth(items, (input) => some(input, test), items.some(test));
        expectOnBoth(items, some, items.some(Boolean));
      }),
    );
  });

  it('takes no test from the index of Array#map', () => {
    expect([[0, 1], [1], []].map(some)).toEqual([true, true, false]);
  });
});
