import fc from 'fast-check';
import { take } from '../../src/maps/take';
import { trickyMap, mapOf, expectEntries } from './support';

describe('maps.take', () => {
  it('takes nothing for 0 and all for Infinity', () => {
    expectEntries(take(mapOf({ a: 1 }), 0), []);
    expectEntries(take(mapOf({ a: 1 }), Infinity), [['a', 1]]);
  });

  it('agrees with a slice of the entries', () => {
    fc.assert(
      fc.property(trickyMap, fc.nat(12), (map, count) =>
        expectEntries(take(map, count), [...map].slice(0, count)),
      ),
    );
  });
});
