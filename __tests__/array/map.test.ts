import fc from 'fast-check';
import { map } from '../../src/array/map';
import { trickyArray } from '../support/arbitraries';
import { track } from '../support/track';

describe('map', () => {
  it('transforms an item before it reads the next', () => {
    const source = track([5, 6]);
    expect(map(source, () => source.reads)).toEqual([1, 2]);
  });

  it('agrees with Array#map, for an array and for an iterator', () => {
    fc.assert(
      fc.property(trickyArray, (items) => {
        const expected = items.map((item, index) => [item, index]);
        expect(map(items, (...args) => args)).toStrictEqual(expected);
        expect(map(items.values(), (...args) => args)).toStrictEqual(expected);
      }),
    );
  });

  it('reads a property name, an index or a path', () => {
    const rows = [{ crop: { kg: 2 } }, { crop: null }, new Map([['crop', { kg: 5 }]])];
    expect(map(rows, 'crop.kg')).toEqual([2, undefined, 5]);
    expect(map(new Map([['a', 1]]), 1)).toEqual([1]);
  });
});
