import { dedupeBy } from '../../src/sets/dedupeBy';
import { always, keyOf, rows, sameKey } from '../support/sets';

describe('dedupeBy', () => {
  it('keeps the first item even when its key is undefined', () => {
    expect(dedupeBy(['a', 'b'], () => undefined)).toEqual(['a']);
  });

  it('keeps the items whose key differs from the one before', () => {
    always(rows('a'), (list) => {
      expect(dedupeBy(list, keyOf)).toEqual(
        list.filter((row, at) => at === 0 || !sameKey(list[at - 1], row)),
      );
    });
  });
});
