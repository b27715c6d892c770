import fc from 'fast-check';
import { splitInto } from '../../src/array/splitInto';
import { trickyArray } from '../support/arbitraries';
import { smallSize } from './model';

describe('splitInto', () => {
  it('makes no empty part', () => {
    expect(splitInto([], 3)).toEqual([]);
    expect(splitInto([1, 2], 2 ** 40)).toEqual([[1], [2]]);
  });

  it('gives the sizes that dealing cards would', () => {
    fc.assert(
      fc.property(trickyArray, smallSize, (items, parts) => {
        const sizes = [];
        items.forEach((_, index) => (sizes[index % parts] = (sizes[index % parts] ?? 0) + 1));
        expect(splitInto(items, parts).map((part) => part.length)).toEqual(sizes);
        expect(splitInto(items, parts).flat()).toEqual(items);
      }),
    );
  });
});
