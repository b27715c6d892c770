import fc from 'fast-check';
import { filterMap } from '../../src/maps/filterMap';
import { trickyMap, anyTest, mapOf, expectEntries } from './support';

describe('maps.filterMap', () => {
  it('drops undefined and no other falsy result', () => {
    expectEntries(
      filterMap(mapOf({ a: null, b: undefined, c: 0 }), (value) => value),
      mapOf({ a: null, c: 0 }),
    );
  });

  it('agrees with a filter and then a map', () => {
    fc.assert(
      fc.property(trickyMap, anyTest, (map, test) => {
        const model = [...map]
          .filter(([key, value]) => test(value, key))
          .map(([key, value]) => [key, [value]]);
        expectEntries(
          filterMap(map, (value, key) => (test(value, key) ? [value] : undefined)),
          model,
        );
      }),
    );
  });
});
