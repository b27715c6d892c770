import fc from 'fast-check';
import { filter } from '../../src/maps/filter';
import { trickyMap, anyTest, mapOf, expectEntries } from './support';

describe('maps.filter', () => {
  it('can keep a stored undefined', () => {
    expectEntries(
      filter(mapOf({ a: undefined, b: 1 }), (_, key) => key === 'a'),
      [['a', undefined]],
    );
  });

  it('agrees with filtering the entries', () => {
    fc.assert(
      fc.property(trickyMap, anyTest, (map, test) => {
        expectEntries(
          filter(map, test),
          [...map].filter(([key, value]) => test(value, key)),
        );
      }),
    );
  });
});
