import { isSubsetWith } from '../../src/sets/isSubsetWith';
import { always, hasKeyOf, near, rows, sameKey } from '../support/sets';

describe('isSubsetWith', () => {
  it('lets one item match several', () => {
    expect(isSubsetWith([1, 2, 3], [2], near)).toBe(true);
  });

  it('holds exactly when each item of the first input has a match', () => {
    always(rows('a'), rows('b'), (a, b) => {
      expect(isSubsetWith(a, b, sameKey)).toBe(a.every((row) => hasKeyOf(b, row)));
    });
  });
});
