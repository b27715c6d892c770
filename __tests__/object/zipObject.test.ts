import fc from 'fast-check';
import { zipObject } from '../../src/object/zipObject';
import { trickyArray } from '../support/arbitraries';
import { naturals, track } from '../support/track';
import { keyList } from './samples';

describe('zipObject', () => {
  it('keeps a key that has no value', () => {
    expect(zipObject(['a', 'b'], [1])).toStrictEqual({ a: 1, b: undefined });
  });

  it.each([[[]], [['a', 'b']]])('reads one value for each of the keys %p, and no more', (keys) => {
    const values = track(naturals());
    zipObject(keys, values);
    expect([values.reads, values.settled]).toEqual([keys.length, true]);
  });

  it('gives each key the value at its last position', () => {
    fc.assert(
      fc.property(keyList, trickyArray, (keys, values) => {
        const expected = new Map(keys.map((key, index) => [key, values[index]]));
        expect(new Map(Object.entries(zipObject(keys, values)))).toEqual(expected);
      }),
    );
  });

  it('reads a string of keys letter by letter', () => {
    expect(zipObject('xyz', [1, 2, 3])).toEqual({ x: 1, y: 2, z: 3 });
  });
});
