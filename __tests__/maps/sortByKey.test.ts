import fc from 'fast-check';
import { sortByKey } from '../../src/maps/sortByKey';
import { trickyMap, mapOf, expectEntries } from './support';
import { compare } from '../../src/sort/compare';

describe('maps.sortByKey', () => {
  it('keeps the order of keys that the comparator ties', () => {
    const sorted = sortByKey(mapOf({ rye: 1, corn: 2, oat: 3 }), (a, b) => a.length - b.length);
    expect([...sorted.keys()]).toEqual(['rye', 'oat', 'corn']);
  });

  it('names itself when a key has no order', () => {
    expect(() => sortByKey(new Map([[{}, 1]]))).toThrow(/^maps\.sortByKey: a value must have an order/);
  });

  it('follows the default order', () => {
    fc.assert(
      fc.property(trickyMap, (map) => {
        expectEntries(
          sortByKey(map),
          [...map.keys()].sort(compare).map((key) => [key, map.get(key)]),
        );
      }),
    );
  });
});

it('asks for an order only when it has no comparator, be that the default one', () => {
  const map = new Map([[{}, 1]]);
  expect(() => sortByKey(map)).toThrow(/^maps.sortByKey: a value must have an order/);
  expect(sortByKey(map, compare)).toEqual(map);
});
