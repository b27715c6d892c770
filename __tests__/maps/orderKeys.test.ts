import fc from 'fast-check';
import { orderKeys } from '../../src/maps/orderKeys';
import { trickyArray } from '../support/arbitraries';
import { trickyMap, mapOf, expectEntries, distinct } from './support';

describe('maps.orderKeys', () => {
  it('moves a key that holds undefined, and ignores repeats and strangers', () => {
    expectEntries(
      orderKeys(mapOf({ a: 1, b: 2, c: undefined }), 'czbc'),
      mapOf({ c: undefined, b: 2, a: 1 }),
    );
  });

  it('gives the listed keys, then the rest', () => {
    fc.assert(
      fc.property(trickyMap, trickyArray, (map, order) => {
        const keys = distinct([...order, ...map.keys()]).filter((key) => map.has(key));
        expectEntries(
          orderKeys(map, order),
          keys.map((key) => [key, map.get(key)]),
        );
      }),
    );
  });
});
