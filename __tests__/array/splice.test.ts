import fc from 'fast-check';
import { splice } from '../../src/array/splice';
import { trickyArray } from '../support/arbitraries';
import { anyIndex } from './model';

describe('splice', () => {
  it('removes the rest without a count, and nothing with an undefined one', () => {
    expect(splice([1, 2, 3], 1)).toEqual([1]);
    expect(splice([1, 2, 3], 1, undefined, 9)).toEqual([1, 9, 2, 3]);
  });

  it('agrees with Array#toSpliced', () => {
    fc.assert(
      fc.property(trickyArray, anyIndex, anyIndex, trickyArray, (items, start, count, values) => {
        expect(splice(items, start, count, ...values)).toStrictEqual(
          items.toSpliced(start, count, ...values),
        );
      }),
    );
  });
});
