import fc from 'fast-check';
import { findKey } from '../../src/maps/findKey';
import { trickyMap, anyTest } from './support';

describe('maps.findKey', () => {
  it('gives a falsy key as it is', () => {
    expect(
      findKey(
        new Map([
          [0, 'a'],
          [1, 'a'],
        ]),
        (value) => value === 'a',
      ),
    ).toBe(0);
  });

  it('agrees with Array#find over the keys', () => {
    fc.assert(
      fc.property(trickyMap, anyTest, (map, test) => {
        expect(findKey(map, test)).toBe([...map.keys()].find((key) => test(map.get(key), key)));
      }),
    );
  });
});
