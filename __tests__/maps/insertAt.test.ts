import fc from 'fast-check';
import { insertAt } from '../../src/maps/insertAt';
import { trickyValue } from '../support/arbitraries';
import { trickyMap, mapOf, same, expectEntries } from './support';

describe('maps.insertAt', () => {
  const abc = mapOf({ a: 1, b: 2, c: 3 });

  it.each([
    [0, 'x', 'xabc'],
    [3, 'x', 'abcx'],
    [-1, 'x', 'abxc'],
    [-3, 'x', 'xabc'],
    [1, 'a', 'bac'],
    [3, 'a', 'bca'],
    [-3, 'c', 'cab'],
  ])('at %i puts %s so that the keys read %s', (index, key, keys) => {
    expect([...insertAt(abc, index, key, 0).keys()].join('')).toBe(keys);
  });

  it.each([4, -4, Infinity])('refuses the index %p', (index) => {
    expect(() => insertAt(abc, index, 'x', 0)).toThrow(
      new RangeError(`maps.insertAt: index must be from -3 to 3, got ${index}`),
    );
  });

  it('puts the entry at the index, and keeps the others in order', () => {
    fc.assert(
      fc.property(trickyMap, trickyValue, fc.nat(), (map, key, seed) => {
        const others = [...map].filter(([other]) => !same(other, key));
        const index = seed % (others.length + 1);
        expectEntries(
          insertAt(map, index, key, 'new'),
          new Map([...others.slice(0, index), [key, 'new'], ...others.slice(index)]),
        );
      }),
    );
  });
});
