import fc from 'fast-check';
import { splitAt } from '../../src/array/splitAt';
import { trickyArray } from '../support/arbitraries';
import { anyIndex } from './model';

describe('splitAt', () => {
  it('leaves a side empty for an index beyond the range', () => {
    expect(splitAt([1], 5)).toEqual([[1], []]);
    expect(splitAt([1], -5)).toEqual([[], [1]]);
  });

  it('gives the two slices', () => {
    fc.assert(
      fc.property(trickyArray, anyIndex, (items, index) => {
        expect(splitAt(items, index)).toStrictEqual([items.slice(0, index), items.slice(index)]);
      }),
    );
  });
});
