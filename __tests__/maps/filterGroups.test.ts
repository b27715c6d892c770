import fc from 'fast-check';
import { filterGroups } from '../../src/maps/filterGroups';
import { groupedMap, anyTest, mapOf, expectEntries } from './support';

describe('maps.filterGroups', () => {
  it('drops a group that was empty from the start', () => {
    expectEntries(
      filterGroups(mapOf({ a: [], b: new Set([1]) }), () => true),
      [['b', [1]]],
    );
  });

  it('refuses a value that is no group', () => {
    expect(() => filterGroups(mapOf({ a: null }), Boolean)).toThrow(
      'maps.filterGroups: each group must be iterable, got null',
    );
  });

  it('filters each group, and keeps those with something left', () => {
    fc.assert(
      fc.property(groupedMap, anyTest, (groups, test) => {
        const filtered = [...groups].map(([key, group]) => [key, group.filter((item) => test(item, key))]);
        expectEntries(
          filterGroups(groups, test),
          filtered.filter(([, group]) => group.length > 0),
        );
      }),
    );
  });
});
