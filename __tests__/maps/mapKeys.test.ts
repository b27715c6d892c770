import fc from 'fast-check';
import { mapKeys } from '../../src/maps/mapKeys';
import { trickyMap, anyTest, mapOf, expectEntries } from './support';

describe('maps.mapKeys', () => {
  it('settles a clash for the later value, at the earlier position', () => {
    expectEntries(
      mapKeys(mapOf({ A: 1, b: 2, a: 3 }), (_, key) => key.toLowerCase()),
      mapOf({ a: 3, b: 2 }),
    );
  });

  it('gives what the Map constructor makes of the new keys', () => {
    fc.assert(
      fc.property(trickyMap, anyTest, (map, fn) => {
        expectEntries(mapKeys(map, fn), new Map([...map].map(([key, value]) => [fn(value, key), value])));
      }),
    );
  });
});
