import fc from 'fast-check';
import { setIfAbsent } from '../../src/maps/setIfAbsent';
import { trickyValue } from '../support/arbitraries';
import { trickyMap, mapOf, expectEntries, distinct } from './support';

describe('maps.setIfAbsent', () => {
  it('leaves a stored undefined alone', () => {
    expectEntries(setIfAbsent(mapOf({ a: undefined }), 'a', 1), [['a', undefined]]);
  });

  it('adds only a missing key, at the end', () => {
    fc.assert(
      fc.property(trickyMap, trickyValue, trickyValue, (map, key, value) => {
        const model = distinct([...map.keys(), key]).map((other) => [
          other,
          map.has(other) ? map.get(other) : value,
        ]);
        expectEntries(setIfAbsent(map, key, value), model);
      }),
    );
  });
});
