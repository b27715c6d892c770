import fc from 'fast-check';
import { fill } from '../../src/array/fill';
import { trickyArray } from '../support/arbitraries';
import { anyIndex } from './model';

describe('fill', () => {
  it('overwrites everything by default, and never grows', () => {
    expect(fill([1, 2], 0)).toEqual([0, 0]);
    expect(fill([1, 2], 0, 1, 9)).toEqual([1, 0]);
  });

  it('agrees with Array#fill', () => {
    fc.assert(
      fc.property(trickyArray, anyIndex, anyIndex, (items, start, end) => {
        expect(fill(items, 'new', start, end)).toStrictEqual(items.slice().fill('new', start, end));
      }),
    );
  });
});
