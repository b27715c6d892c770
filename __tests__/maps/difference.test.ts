import fc from 'fast-check';
import { difference } from '../../src/maps/difference';
import { trickyMap, mapOf, expectEntries } from './support';

describe('maps.difference', () => {
  it('drops a key that holds undefined in the other map', () => {
    expectEntries(difference(mapOf({ a: 1, b: 2 }), mapOf({ a: undefined })), [['b', 2]]);
  });

  it('keeps the entries whose keys the other lacks', () => {
    fc.assert(
      fc.property(trickyMap, trickyMap, (a, b) => {
        expectEntries(
          difference(a, b),
          [...a].filter(([key]) => ![...b.keys()].includes(key)),
        );
      }),
    );
  });
});
