import fc from 'fast-check';
import { reject } from '../../src/maps/reject';
import { trickyMap, anyTest, mapOf, expectEntries } from './support';

describe('maps.reject', () => {
  it('keeps an entry for any falsy result', () => {
    expectEntries(
      reject(mapOf({ a: 0, b: 'x', c: null }), (value) => value),
      mapOf({ a: 0, c: null }),
    );
  });

  it('keeps the entries that fail', () => {
    fc.assert(
      fc.property(trickyMap, anyTest, (map, test) => {
        expectEntries(
          reject(map, test),
          [...map].filter(([key, value]) => !test(value, key)),
        );
      }),
    );
  });
});
