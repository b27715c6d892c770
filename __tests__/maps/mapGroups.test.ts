import fc from 'fast-check';
import { mapGroups } from '../../src/maps/mapGroups';
import { groupedMap, mapOf, expectEntries } from './support';

describe('maps.mapGroups', () => {
  it('takes any iterable as a group, and keeps an empty one', () => {
    expectEntries(mapGroups(mapOf({ a: new Set([1]), b: [] }), String), mapOf({ a: ['1'], b: [] }));
  });

  it('refuses a value that is no group', () => {
    expect(() => mapGroups(mapOf({ a: 1 }), String)).toThrow(
      'maps.mapGroups: each group must be iterable, got 1',
    );
  });

  it("passes each item with its group's key", () => {
    fc.assert(
      fc.property(groupedMap, (groups) => {
        const model = [...groups].map(([key, group]) => [key, group.map((item) => [item, key])]);
        expectEntries(
          mapGroups(groups, (...args) => args),
          model,
        );
      }),
    );
  });
});
