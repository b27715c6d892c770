import fc from 'fast-check';
import { getMany } from '../../src/maps/getMany';
import { trickyArray } from '../support/arbitraries';
import { trickyMap, mapOf, same } from './support';

describe('maps.getMany', () => {
  it('answers a repeated key each time', () => {
    expect(getMany(mapOf({ a: 1 }), 'aza')).toStrictEqual([1, undefined, 1]);
  });

  it('lines up with the keys', () => {
    fc.assert(
      fc.property(trickyMap, trickyArray, (map, keys) => {
        expect(getMany(map, keys)).toStrictEqual(
          keys.map((key) => [...map].find(([other]) => same(other, key))?.[1]),
        );
      }),
    );
  });
});
