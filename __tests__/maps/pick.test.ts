import fc from 'fast-check';
import { pick } from '../../src/maps/pick';
import { trickyArray } from '../support/arbitraries';
import { trickyMap, mapOf, expectEntries } from './support';

describe('maps.pick', () => {
  it('keeps a stored undefined, and invents no entry', () => {
    expectEntries(pick(mapOf({ a: undefined, b: 1 }), ['z', 'a']), [['a', undefined]]);
  });

  it("keeps the listed entries in the map's order", () => {
    fc.assert(
      fc.property(trickyMap, trickyArray, (map, keys) => {
        expectEntries(
          pick(map, keys),
          [...map].filter(([key]) => keys.includes(key)),
        );
      }),
    );
  });
});
