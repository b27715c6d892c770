import fc from 'fast-check';
import { drop } from '../../src/maps/drop';
import { trickyMap, mapOf, expectEntries } from './support';

describe('maps.drop', () => {
  it('drops nothing for 0 and all for Infinity', () => {
    expectEntries(drop(mapOf({ a: 1 }), 0), [['a', 1]]);
    expectEntries(drop(mapOf({ a: 1 }), Infinity), []);
  });

  it('keeps the entries from the count on', () => {
    fc.assert(
      fc.property(trickyMap, fc.nat(12), (map, count) => {
        expectEntries(
          drop(map, count),
          [...map].filter((_, index) => index >= count),
        );
      }),
    );
  });
});
