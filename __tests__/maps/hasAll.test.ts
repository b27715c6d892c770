import fc from 'fast-check';
import { hasAll } from '../../src/maps/hasAll';
import { trickyValue } from '../support/arbitraries';
import { naturals } from '../support/track';
import { trickyMap } from './support';

describe('maps.hasAll', () => {
  it('ends an endless list at the first missing key', () => {
    expect(hasAll(new Map([[0, undefined]]), naturals())).toBe(false);
  });

  it('agrees with Array#every over the keys', () => {
    fc.assert(
      fc.property(trickyMap, fc.array(trickyValue, { maxLength: 3 }), (map, keys) => {
        expect(hasAll(map, keys)).toBe(keys.every((key) => [...map.keys()].includes(key)));
      }),
    );
  });
});
