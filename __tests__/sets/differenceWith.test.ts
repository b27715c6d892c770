import { differenceWith } from '../../src/sets/differenceWith';
import { always, hasKeyOf, rows, sameKey } from '../support/sets';

describe('differenceWith', () => {
  it('passes an item of the first input, then one of the second', () => {
    expect(differenceWith([1, 4, 5, 5, 9], [2, 3], (n, factor) => n % factor === 0)).toEqual([1, 5, 5]);
  });

  it('keeps the items that match nothing', () => {
    always(rows('a'), rows('b'), (a, b) => {
      expect(differenceWith(a, b, sameKey)).toEqual(a.filter((row) => !hasKeyOf(b, row)));
    });
  });
});
