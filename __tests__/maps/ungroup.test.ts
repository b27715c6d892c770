import fc from 'fast-check';
import { ungroup } from '../../src/maps/ungroup';
import { groupedMap, mapOf } from './support';

describe('maps.ungroup', () => {
  it('opens one level only, and skips an empty group', () => {
    expect(ungroup(mapOf({ a: [], b: [[1, 2]] }))).toEqual([['b', [1, 2]]]);
  });

  it('refuses a value that is no group', () => {
    expect(() => ungroup(mapOf({ a: 1 }))).toThrow('maps.ungroup: each group must be iterable, got 1');
  });

  it('agrees with a flatMap over the entries', () => {
    fc.assert(
      fc.property(groupedMap, (groups) => {
        expect(ungroup(groups)).toStrictEqual(
          [...groups].flatMap(([key, group]) => group.map((item) => [key, item])),
        );
      }),
    );
  });
});
