import fc from 'fast-check';
import { sortByValue } from '../../src/maps/sortByValue';
import { trickyMap, mapOf, expectEntries } from './support';
import { compare } from '../../src/sort/compare';

describe('maps.sortByValue', () => {
  it('puts missing values last', () => {
    expect([...sortByValue(mapOf({ a: 9, b: undefined, c: 4, d: NaN, e: 6 })).values()]).toEqual([
      4,
      6,
      9,
      NaN,
      undefined,
    ]);
  });

  it('orders objects only by a comparator', () => {
    const map = mapOf({ a: { n: 2 }, b: { n: 1 } });
    expect([...sortByValue(map, (a, b) => a.n - b.n).keys()]).toEqual(['b', 'a']);
    expect(() => sortByValue(map)).toThrow(/^maps\.sortByValue: a value must have an order/);
  });

  it('is a stable sort of the entries', () => {
    fc.assert(
      fc.property(trickyMap, (map) =>
        expectEntries(
          sortByValue(map),
          [...map].sort((a, b) => compare(a[1], b[1])),
        ),
      ),
    );
  });

  it('sorts stably by a comparator that gives a boolean, as sort does', () => {
    const sorted = sortByValue(mapOf({ a: 3, b: 1, c: 3, d: 2 }), (x, y) => x > y);
    expect([...sorted.keys()].join('')).toBe('bdac');
  });
});
