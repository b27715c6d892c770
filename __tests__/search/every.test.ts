import fc from 'fast-check';
import { every } from '../../src/search/every';
import { trickyArray } from '../support/arbitraries';
import { anyTest } from './support';

describe('every', () => {
  it('fails on a hole, which Array#every skips', () => {
    expect(every([1, , 1])).toBe(false);
  });

  it('agrees with Array#every, and tests for truth by default', () => {
    fc.assert(
      fc.property(trickyArray, anyTest, (items, test) => {
        const mostly = (item, index) => !test(item, index);
        expect(every(items, mostly)).toBe(items.every(mostly));
        expect(every(items)).toBe(items.every(Boolean));
      }),
    );
  });

  it('takes no test from the index of Array#map', () => {
    expect([[0, 1], [1], []].map(every)).toEqual([false, true, true]);
  });
});
