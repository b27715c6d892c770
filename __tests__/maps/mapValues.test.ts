import fc from 'fast-check';
import { mapValues } from '../../src/maps/mapValues';
import { trickyMap, mapOf, expectEntries } from './support';

describe('maps.mapValues', () => {
  it('stores an undefined result', () => {
    expectEntries(
      mapValues(mapOf({ a: 1 }), () => undefined),
      [['a', undefined]],
    );
  });

  it('keeps the keys and their order', () => {
    fc.assert(
      fc.property(trickyMap, (map) => {
        expectEntries(
          mapValues(map, (...args) => args),
          [...map].map(([key, value]) => [key, [value, key]]),
        );
      }),
    );
  });
});
