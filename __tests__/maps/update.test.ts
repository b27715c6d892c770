import fc from 'fast-check';
import { update } from '../../src/maps/update';
import { trickyValue } from '../support/arbitraries';
import { trickyMap, mapOf, expectEntries } from './support';

describe('maps.update', () => {
  it('stores an undefined result, and does not delete the key', () => {
    expectEntries(
      update(mapOf({ a: 1 }), 'a', () => undefined),
      [['a', undefined]],
    );
  });

  it('sets the key to what the callback makes of its value and the key', () => {
    fc.assert(
      fc.property(trickyMap, trickyValue, (map, key) => {
        expectEntries(
          update(map, key, (...args) => args),
          new Map([...map, [key, [map.get(key), key]]]),
        );
      }),
    );
  });
});
