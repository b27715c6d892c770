import fc from 'fast-check';
import { partition } from '../../src/array/partition';
import { trickyArray } from '../support/arbitraries';

describe('partition', () => {
  it('gives two empty arrays for no items', () => {
    expect(partition([], Boolean)).toEqual([[], []]);
  });

  it('agrees with filtering twice, by truthiness', () => {
    fc.assert(
      fc.property(trickyArray, (items) => {
        expect(partition(items, (item) => item)).toEqual([
          items.filter(Boolean),
          items.filter((item) => !item),
        ]);
      }),
    );
  });
});
