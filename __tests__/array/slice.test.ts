import fc from 'fast-check';
import { slice } from '../../src/array/slice';
import { trickyArray } from '../support/arbitraries';
import { naturals } from '../support/track';
import { anyIndex } from './model';

describe('slice', () => {
  it('cuts from an endless source, and takes everything by default', () => {
    expect(slice(naturals(), 2, 4)).toEqual([2, 3]);
    expect(slice(new Set([1, 2]))).toEqual([1, 2]);
  });

  it('agrees with Array#slice, for an array and for an iterator', () => {
    fc.assert(
      fc.property(trickyArray, anyIndex, fc.option(anyIndex, { nil: undefined }), (items, start, end) => {
        expect(slice(items, start, end)).toStrictEqual(items.slice(start, end));
        expect(slice(items.values(), start, end)).toStrictEqual(items.slice(start, end));
      }),
    );
  });
});
