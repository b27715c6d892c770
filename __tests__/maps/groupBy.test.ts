import fc from 'fast-check';
import { groupBy } from '../../src/maps/groupBy';
import { trickyArray } from '../support/arbitraries';
import { same, expectEntries, distinct } from './support';

describe('maps.groupBy', () => {
  it('keeps integer keys in first-seen order', () => {
    expect([...groupBy([30, 10, 20], (n) => n).keys()]).toEqual([30, 10, 20]);
  });

  it('holds under each key what a filter for it gives', () => {
    fc.assert(
      fc.property(trickyArray, (items) => {
        const model = distinct(items).map((key) => [key, items.filter((item) => same(item, key))]);
        expectEntries(
          groupBy(items, (item) => item),
          model,
        );
      }),
    );
  });
});
