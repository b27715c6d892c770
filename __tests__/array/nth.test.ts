import fc from 'fast-check';
import { nth } from '../../src/array/nth';
import { trickyArray } from '../support/arbitraries';
import { naturals } from '../support/track';
import { anyIndex } from './model';

describe('nth', () => {
  it('reaches into an endless source', () => {
    expect(nth(naturals(), 1000)).toBe(1000);
  });

  it('agrees with Array#at, for an array and for an iterator', () => {
    fc.assert(
      fc.property(trickyArray, anyIndex, (items, index) => {
        expect(nth(items, index)).toBe(items.at(index));
        expect(nth(items.values(), index)).toBe(items.at(index));
      }),
    );
  });
});
