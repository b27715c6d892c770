import fc from 'fast-check';
import { reduce } from '../../src/maps/reduce';
import { trickyMap, mapOf } from './support';

describe('maps.reduce', () => {
  it('starts from an initial value of undefined', () => {
    expect(reduce(mapOf({ a: 1 }), (...args) => args, undefined)).toStrictEqual([undefined, 1, 'a']);
  });

  it('visits the entries in order', () => {
    fc.assert(
      fc.property(trickyMap, (map) => {
        expect(reduce(map, (seen, value, key) => [...seen, [key, value]], [])).toStrictEqual([...map]);
      }),
    );
  });
});
