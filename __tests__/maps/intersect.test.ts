import fc from 'fast-check';
import { intersect } from '../../src/maps/intersect';
import { trickyMap, anyTest, mapOf, same, expectEntries } from './support';

describe('maps.intersect', () => {
  it('does not match a stored undefined with a missing key', () => {
    expectEntries(intersect(mapOf({ a: undefined, b: undefined }), mapOf({ b: undefined }), same), [
      ['b', undefined],
    ]);
  });

  it('keeps the shared keys, and with `equal` only those whose values pass', () => {
    fc.assert(
      fc.property(trickyMap, trickyMap, anyTest, (a, b, equal) => {
        const shared = [...a].filter(([key]) => [...b.keys()].includes(key));
        expectEntries(intersect(a, b), shared);
        expectEntries(
          intersect(a, b, equal),
          shared.filter(([key, value]) => equal(value, b.get(key))),
        );
      }),
    );
  });
});
