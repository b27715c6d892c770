import fc from 'fast-check';
import { count } from '../../src/maps/count';
import { trickyMap, anyTest, mapOf } from './support';

describe('maps.count', () => {
  it('counts a truthy result as one, whatever it is', () => {
    expect(count(mapOf({ a: 5, b: 'x', c: 0 }), (value) => value)).toBe(2);
  });

  it('gives the length of a filter', () => {
    fc.assert(
      fc.property(trickyMap, anyTest, (map, test) => {
        expect(count(map, test)).toBe([...map].filter(([key, value]) => test(value, key)).length);
      }),
    );
  });
});
