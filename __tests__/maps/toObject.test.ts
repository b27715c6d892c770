import fc from 'fast-check';
import { toObject } from '../../src/maps/toObject';
import { trickyMap, mapOf } from './support';

describe('maps.toObject', () => {
  it('makes `__proto__` an own key', () => {
    const object = toObject(new Map([['__proto__', { x: 1 }]]));
    expect(Object.keys(object)).toEqual(['__proto__']);
    expect(object.x).toBeUndefined();
  });

  it('holds under each name the last value whose key reads so', () => {
    fc.assert(
      fc.property(trickyMap, (map) => {
        const model = new Map([...map].map(([key, value]) => [String(key), value]));
        expect(mapOf(toObject(map))).toEqual(model);
      }),
    );
  });
});
