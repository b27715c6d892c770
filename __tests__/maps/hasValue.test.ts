import fc from 'fast-check';
import { hasValue } from '../../src/maps/hasValue';
import { trickyValue } from '../support/arbitraries';
import { trickyMap, mapOf } from './support';

describe('maps.hasValue', () => {
  it('finds undefined only where it is stored', () => {
    expect(hasValue(mapOf({ a: undefined }), undefined)).toBe(true);
    expect(hasValue(new Map([[undefined, null]]), undefined)).toBe(false);
  });

  it('agrees with Array#includes over the values', () => {
    fc.assert(
      fc.property(trickyMap, trickyValue, (map, value) => {
        expect(hasValue(map, value)).toBe([...map.values()].includes(value));
      }),
    );
  });
});
