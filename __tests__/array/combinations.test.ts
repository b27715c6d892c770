import fc from 'fast-check';
import { combinations } from '../../src/array/combinations';
import { allLists, distinctItems } from './model';

describe('combinations', () => {
  it('tells equal items apart, and gives nothing for an infinite size', () => {
    expect(combinations('aab', 2)).toEqual([
      ['a', 'a'],
      ['a', 'b'],
      ['a', 'b'],
    ]);
    expect(combinations([1], Infinity)).toEqual([]);
  });

  it('gives the ascending lists, in dictionary order', () => {
    fc.assert(
      fc.property(distinctItems(6), fc.nat(4), (items, size) => {
        const ascends = (list) => list.every((item, index) => index === 0 || list[index - 1] < item);
        expect(combinations(items, size)).toEqual(allLists(Array(size).fill(items)).filter(ascends));
      }),
    );
  });
});
