import fc from 'fast-check';
import { partialSortInPlace } from '../../src/in-place/partialSortInPlace';
import { byKey, rows } from '../support/sorting';

describe('partialSortInPlace', () => {
  it('names itself, and moves nothing, when an item has no order', () => {
    const array = [3, 2, {}, 1];
    expect(() => partialSortInPlace(array, 2)).toThrow(/^partialSortInPlace: a value must have an order/);
    expect(array).toEqual([3, 2, {}, 1]);
  });

  it('moves nothing when the comparator throws', () => {
    const array = [3n, 2n, 1, 0n];
    expect(() => partialSortInPlace(array, 2, (a, b) => Number(a - b))).toThrow(TypeError);
    expect(array).toEqual([3n, 2n, 1, 0n]);
  });

  it('leaves in the same array the start of a stable sort, then the rest as they were', () => {
    fc.assert(
      fc.property(rows('a'), fc.nat(45), (list, count) => {
        const array = [...list];
        const front = list.toSorted(byKey).slice(0, count);
        expect(partialSortInPlace(array, count, byKey)).toBe(array);
        expect(array).toEqual([...front, ...list.filter((row) => !front.includes(row))]);
      }),
    );
  });
});
