import fc from 'fast-check';
import { sortedIntersect } from '../../src/sort/sortedIntersect';
import { firstRows } from '../support/sets';
import { byKey, countKey, sortedRows } from '../support/sorting';

describe('sortedIntersect', () => {
  it('does not take the end of an array for an undefined', () => {
    expect(sortedIntersect([1, undefined], [1])).toStrictEqual([1]);
  });

  it("keeps the first array's first item of each shared key", () => {
    fc.assert(
      fc.property(sortedRows('a'), sortedRows('b'), (a, b) => {
        expect(sortedIntersect(a, b, byKey)).toEqual(firstRows(a).filter(({ key }) => countKey(b, key) > 0));
      }),
    );
  });
});
