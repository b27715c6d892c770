import fc from 'fast-check';
import { union } from '../../src/sets/union';
import { always, firstCopies, values } from '../support/sets';

describe('union', () => {
  it('gives nothing for no inputs', () => {
    expect(union()).toEqual([]);
  });

  it('does not open items that are arrays', () => {
    const pairs = Array.from({ length: 20 }, (_, index) => [index, index]);
    expect(union(pairs, [pairs[0], [1]])).toEqual([...pairs, [1]]);
  });

  it('keeps the first copy of each value in the inputs laid end to end', () => {
    always(fc.array(values, { maxLength: 4 }), (lists) =>
      expect(union(...lists)).toEqual(firstCopies(lists.flat())),
    );
  });

  it('serves as the callback of reduce', () => {
    expect([[1], [2, 1], [3]].reduce(union)).toEqual([1, 2, 3]);
  });
});
