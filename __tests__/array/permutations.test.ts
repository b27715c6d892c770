import fc from 'fast-check';
import { permutations } from '../../src/array/permutations';
import { allLists, distinctItems } from './model';

describe('permutations', () => {
  it('gives one empty arrangement of no items, and tells equal items apart', () => {
    expect(permutations([])).toEqual([[]]);
    expect(permutations([1, 1])).toEqual([
      [1, 1],
      [1, 1],
    ]);
  });

  it('gives the lists without repeats, in dictionary order', () => {
    fc.assert(
      fc.property(distinctItems(5), fc.nat(5), (items, size) => {
        const expected = allLists(Array(size).fill(items)).filter((list) => new Set(list).size === size);
        expect(permutations(items, size)).toEqual(expected);
      }),
    );
  });

  it('takes no size from the index of Array#map', () => {
    expect([[1, 2]].map(permutations)).toEqual([
      [
        [1, 2],
        [2, 1],
      ],
    ]);
  });
});
