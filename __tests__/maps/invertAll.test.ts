import fc from 'fast-check';
import { invertAll } from '../../src/maps/invertAll';
import { trickyMap, mapOf, same, expectEntries, distinct } from './support';

describe('maps.invertAll', () => {
  it('gathers the keys of NaN', () => {
    expectEntries(invertAll(mapOf({ a: NaN, b: 1, c: NaN })), [
      [NaN, ['a', 'c']],
      [1, ['b']],
    ]);
  });

  it('gives each value all its keys', () => {
    fc.assert(
      fc.property(trickyMap, (map) => {
        const keysOf = (value) => [...map.keys()].filter((key) => same(map.get(key), value));
        expectEntries(
          invertAll(map),
          distinct(map.values()).map((value) => [value, keysOf(value)]),
        );
      }),
    );
  });
});
