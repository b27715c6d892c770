import fc from 'fast-check';
import { copyWithin } from '../../src/array/copyWithin';
import { trickyArray } from '../support/arbitraries';
import { anyIndex } from './model';

describe('copyWithin', () => {
  it('reads an overlapping stretch before writing over it', () => {
    expect(copyWithin([1, 2, 3, 4], 1, 0)).toEqual([1, 1, 2, 3]);
  });

  it('agrees with Array#copyWithin', () => {
    fc.assert(
      fc.property(trickyArray, anyIndex, anyIndex, anyIndex, (items, ...positions) => {
        expect(copyWithin(items, ...positions)).toStrictEqual(items.slice().copyWithin(...positions));
      }),
    );
  });
});
