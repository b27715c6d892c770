import fc from 'fast-check';
import { takeRight } from '../../src/array/takeRight';
import { trickyArray } from '../support/arbitraries';
import { smallCount } from './model';

describe('takeRight', () => {
  it('gives nothing for a count of 0, where slice(-0) gives everything', () => {
    expect(takeRight([1, 2], 0)).toEqual([]);
  });

  it('gives the trailing items, of an array and of an iterator', () => {
    fc.assert(
      fc.property(trickyArray, smallCount, (items, count) => {
        const expected = items.filter((_, index) => items.length - index <= count);
        expect(takeRight(items, count)).toStrictEqual(expected);
        expect(takeRight(items.values(), count)).toStrictEqual(expected);
      }),
    );
  });
});
