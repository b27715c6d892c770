import fc from 'fast-check';
import { sortGroups } from '../../src/maps/sortGroups';
import { groupedMap, mapOf, expectEntries } from './support';
import { compare } from '../../src/sort/compare';

describe('maps.sortGroups', () => {
  it('keeps ties, and the groups, in their order', () => {
    const sorted = sortGroups(mapOf({ z: ['corn', 'rye', 'oat'], a: [] }), (a, b) => a.length - b.length);
    expectEntries(sorted, mapOf({ z: ['rye', 'oat', 'corn'], a: [] }));
  });

  it('names itself for a value that is no group, and for an item with no order', () => {
    expect(() => sortGroups(mapOf({ a: 1 }))).toThrow('maps.sortGroups: each group must be iterable, got 1');
    expect(() => sortGroups(mapOf({ a: [{}] }))).toThrow(/^maps\.sortGroups: a value must have an order/);
  });

  it('sorts each group in the default order', () => {
    fc.assert(
      fc.property(groupedMap, (groups) => {
        expectEntries(
          sortGroups(groups),
          [...groups].map(([key, group]) => [key, group.toSorted(compare)]),
        );
      }),
    );
  });
});
