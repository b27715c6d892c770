import { dedupeWith } from '../../src/sets/dedupeWith';
import { always, rows, sameKey } from '../support/sets';

describe('dedupeWith', () => {
  it('passes the last kept item, then the next', () => {
    expect(dedupeWith([3, 1, 2, 5, 4, 6], (record, item) => item <= record)).toEqual([3, 5, 6]);
  });

  it('keeps the first item of each run', () => {
    always(rows('a'), (list) => {
      expect(dedupeWith(list, sameKey)).toEqual(
        list.filter((row, at) => at === 0 || !sameKey(list[at - 1], row)),
      );
    });
  });
});
