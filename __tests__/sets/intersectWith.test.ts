import { intersectWith } from '../../src/sets/intersectWith';
import { always, firstRows, hasKeyOf, near, rows, sameKey } from '../support/sets';

describe('intersectWith', () => {
  it('does not let an unmatched item hide a matched one that equals it', () => {
    expect(intersectWith([1, 2], [3], near)).toEqual([2]);
  });

  it('keeps the first of each class of equal items that both inputs have', () => {
    always(rows('a'), rows('b'), (a, b) => {
      expect(intersectWith(a, b, sameKey)).toEqual(firstRows(a).filter((row) => hasKeyOf(b, row)));
    });
  });
});
