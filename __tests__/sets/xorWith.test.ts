import { xorWith } from '../../src/sets/xorWith';
import { always, firstRows, hasKeyOf, rows, sameKey } from '../support/sets';

describe('xorWith', () => {
  it("passes the first input's item first, whichever side it is thinning out", () => {
    expect(xorWith([1, 5], [2, 9], (a, b) => a + 1 === b)).toEqual([5, 9]);
  });

  it('keeps the first of each class of equal items that only one input has', () => {
    always(rows('a'), rows('b'), (a, b) => {
      const model = firstRows([...a, ...b]).filter((row) => hasKeyOf(a, row) !== hasKeyOf(b, row));
      expect(xorWith(a, b, sameKey)).toEqual(model);
    });
  });
});
