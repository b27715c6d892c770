import fc from 'fast-check';
import { has } from '../../src/object/has';
import { trickyKey } from '../support/deep';
import { branch, placesIn } from './samples';

describe('has', () => {
  it('tells a stored undefined from nothing', () => {
    const root = { array: [undefined, , 1], map: new Map([['a', undefined]]) };
    const paths = ['array[0]', 'map.a', 'array[1]', 'array[3]', 'map.b', 'map.a.b'];
    expect(paths.map((path) => has(root, path))).toEqual([true, true, false, false, false, false]);
  });

  it('finds nothing in a primitive', () => {
    expect([has('text', 'length'), has(undefined, 'a')]).toEqual([false, false]);
  });

  it('holds for just the paths of a tree', () => {
    const key = trickyKey.filter((name) => name !== 'length' && name !== '0');
    fc.assert(
      fc.property(branch, fc.array(key, { minLength: 1, maxLength: 2 }), (root, path) => {
        const paths = placesIn(root).map(([keys]) => keys);
        expect(paths.every((keys) => has(root, keys))).toBe(true);
        expect(has(root, path)).toBe(paths.some((keys) => `${keys}` === `${path}`));
      }),
    );
  });

  it('takes a number, and always reads a string as a path', () => {
    expect([has([5], 0), has([5], 1), has({ 'a.js': 1 }, 'a.js'), has({ 'a.js': 1 }, ['a.js'])]).toEqual([
      true,
      false,
      false,
      true,
    ]);
  });
});
