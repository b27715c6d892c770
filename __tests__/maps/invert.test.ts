import fc from 'fast-check';
import { invert } from '../../src/maps/invert';
import { trickyMap, mapOf, same, expectEntries, distinct } from './support';

describe('maps.invert', () => {
  it('makes keys of objects and of undefined', () => {
    const value = {};
    const inverse = invert(mapOf({ a: value, b: undefined }));
    expect([inverse.get(value), inverse.get(undefined)]).toEqual(['a', 'b']);
  });

  it('gives each value its last key', () => {
    fc.assert(
      fc.property(trickyMap, (map) => {
        const lastKey = (value) => [...map.keys()].findLast((key) => same(map.get(key), value));
        expectEntries(
          invert(map),
          distinct(map.values()).map((value) => [value, lastKey(value)]),
        );
      }),
    );
  });
});
