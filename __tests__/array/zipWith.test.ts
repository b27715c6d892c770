import fc from 'fast-check';
import { zipWith } from '../../src/array/zipWith';
import { trickyArray } from '../support/arbitraries';

describe('zipWith', () => {
  it('stops at the shorter input', () => {
    expect(zipWith([1, 2], [5], (a, b) => a + b)).toEqual([6]);
  });

  it('calls back with both items and their index', () => {
    fc.assert(
      fc.property(trickyArray, trickyArray, (a, b) => {
        const expected = a.slice(0, b.length).map((item, index) => [item, b[index], index]);
        expect(zipWith(a, b, (...args) => args)).toStrictEqual(expected);
      }),
    );
  });
});
