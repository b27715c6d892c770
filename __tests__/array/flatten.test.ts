import fc from 'fast-check';
import { flatten } from '../../src/array/flatten';
import { nested } from './model';

describe('flatten', () => {
  it('opens only arrays, and reads their holes as undefined', () => {
    const others = ['ab', new Set([1]), new Uint8Array(1), { length: 1 }];
    expect(flatten([...others, [1, , 2]])).toStrictEqual([...others, 1, undefined, 2]);
  });

  it('unrolls a cycle to a small depth, and refuses it at a large one', () => {
    const loop = [1];
    loop.push(loop);
    expect(flatten(loop, 3)).toEqual([1, 1, 1, 1, loop]);
    expect(flatten(loop, 100)).toHaveLength(102);
    for (const depth of [101, 2 ** 40, Infinity]) {
      expect(() => flatten(loop, depth)).toThrow(
        new TypeError('flatten: the value must not contain itself, got a cycle at 1'),
      );
    }
  });

  it('agrees with Array#flat', () => {
    fc.assert(
      fc.property(nested, fc.constantFrom(undefined, 0, 1, 2, 3, Infinity), (items, depth) => {
        expect(flatten(items, depth)).toStrictEqual(items.flat(depth));
      }),
    );
  });

  it('takes no depth from the index of Array#map', () => {
    const list = [[1, [2]]];
    expect([list, list, list].map(flatten)).toEqual(Array(3).fill([1, [2]]));
  });
});
