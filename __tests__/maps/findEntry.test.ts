import fc from 'fast-check';
import { findEntry } from '../../src/maps/findEntry';
import { trickyMap, anyTest } from './support';

describe('maps.findEntry', () => {
  it('finds an entry whose key and value are undefined', () => {
    expect(findEntry(new Map([[undefined, undefined]]), () => true)).toStrictEqual([undefined, undefined]);
  });

  it('agrees with Array#find', () => {
    fc.assert(
      fc.property(trickyMap, anyTest, (map, test) => {
        expect(findEntry(map, test)).toStrictEqual([...map].find(([key, value]) => test(value, key)));
      }),
    );
  });
});
