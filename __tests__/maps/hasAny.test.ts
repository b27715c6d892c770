import fc from 'fast-check';
import { hasAny } from '../../src/maps/hasAny';
import { trickyValue } from '../support/arbitraries';
import { naturals } from '../support/track';
import { trickyMap } from './support';

describe('maps.hasAny', () => {
  it('ends an endless list at a key that holds undefined', () => {
    expect(hasAny(new Map([[5, undefined]]), naturals())).toBe(true);
  });

  it('agrees with Array#some over the keys', () => {
    fc.assert(
      fc.property(trickyMap, fc.array(trickyValue, { maxLength: 3 }), (map, keys) => {
        expect(hasAny(map, keys)).toBe(keys.some((key) => [...map.keys()].includes(key)));
      }),
    );
  });
});
