import { diffBy } from '../../src/sets/diffBy';
import { always, firstRows, hasKeyOf, keyOf, rows, sameKey } from '../support/sets';

describe('diffBy', () => {
  it('pairs items that are undefined', () => {
    expect(diffBy([undefined], [undefined], (item) => item)).toStrictEqual({
      added: [],
      removed: [],
      kept: [[undefined, undefined]],
    });
  });

  it('sorts the first item of each key into added, removed or kept', () => {
    always(rows('old'), rows('new'), (before, after) => {
      const pairs = firstRows(before).map((row) => [row, after.find((other) => sameKey(row, other))]);
      expect(diffBy(before, after, keyOf)).toEqual({
        added: firstRows(after).filter((row) => !hasKeyOf(before, row)),
        removed: firstRows(before).filter((row) => !hasKeyOf(after, row)),
        kept: pairs.filter(([, match]) => match),
      });
    });
  });
});
