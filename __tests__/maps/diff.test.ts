import fc from 'fast-check';
import { diff } from '../../src/maps/diff';
import { trickyMap, mapOf, same, expectEntries } from './support';

describe('maps.diff', () => {
  const nothing = { added: new Map(), removed: new Map(), changed: new Map() };

  it('sees no change in a new order, in NaN or in the sign of zero', () => {
    expect(diff(mapOf({ a: NaN, b: 0 }), mapOf({ b: -0, a: NaN }))).toEqual(nothing);
  });

  it('asks `equal` about the old and the new value', () => {
    expect(diff(mapOf({ a: 1 }), mapOf({ a: 2 }), (before, after) => before < after)).toEqual(nothing);
  });

  it('sorts every key into added, removed, changed or none of them', () => {
    fc.assert(
      fc.property(trickyMap, trickyMap, (before, after) => {
        const { added, removed, changed } = diff(before, after);
        const pairs = [...before]
          .filter(([key]) => after.has(key))
          .map(([key, value]) => [key, [value, after.get(key)]]);
        expectEntries(
          added,
          [...after].filter(([key]) => !before.has(key)),
        );
        expectEntries(
          removed,
          [...before].filter(([key]) => !after.has(key)),
        );
        expectEntries(
          changed,
          pairs.filter(([, pair]) => !same(...pair)),
        );
      }),
    );
  });
});
