import fc from 'fast-check';
import { keyOf } from '../../src/maps/keyOf';
import { trickyValue } from '../support/arbitraries';
import { trickyMap, mapOf, same } from './support';

describe('maps.keyOf', () => {
  it('matches an object by identity', () => {
    const value = {};
    expect(keyOf(mapOf({ a: {}, b: value }), value)).toBe('b');
  });

  it('gives the first key with the value', () => {
    fc.assert(
      fc.property(trickyMap, trickyValue, (map, value) => {
        expect(keyOf(map, value)).toBe([...map.keys()].find((key) => same(map.get(key), value)));
      }),
    );
  });
});
