import fc from 'fast-check';
import { merge } from '../../src/maps/merge';
import { trickyMap, mapOf, expectEntries } from './support';

describe('maps.merge', () => {
  it('lets undefined overwrite, at the earlier position', () => {
    expectEntries(
      merge(mapOf({ a: 1, b: 2 }), mapOf({ c: 3, a: undefined })),
      mapOf({ a: undefined, b: 2, c: 3 }),
    );
  });

  it('gives what the Map constructor makes of all the entries, for any number of maps', () => {
    fc.assert(
      fc.property(fc.array(trickyMap, { maxLength: 4 }), (all) => {
        expectEntries(merge(...all), new Map(all.flatMap((map) => [...map])));
      }),
    );
  });

  it('serves as the callback of reduce', () => {
    expect([...[new Map([[1, 'a']]), new Map([[1, 'b']])].reduce(merge)]).toEqual([[1, 'b']]);
  });
});
