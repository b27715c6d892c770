import fc from 'fast-check';
import { flatten } from '../../src/array/flatten';
import { nested } from './model';

describe('flatten', () => {
  it('opens an inner array of 300,000 items', () => {
    expect(flatten([Array(300_000).fill(1)])).toHaveLength(300_000);
  });

  it('opens only arrays, and reads their holes as undefined', () => {
    const others = ['ab', new Set([1]), new Uint8Array(1), { length: 1 }];
    expect(flatten([...others, [1, , 2]])).toStrictEqual([...others, 1, undefined, 2]);
  });

  it('stops at the right one of 100,000 levels', () => {
    let deep = ['core'];
    for (let level = 0; level < 100_000; level++) deep = [deep];
    expect(flatten(deep, 99_999)).toEqual([['core']]);
  });

  it('unrolls a cycle to a small depth, and refuses it at a large one', () => {
    const loop = [1];
    loop.push(loop);
    expect(flatten(loop, 3)).toEqual([1, 1, 1, 1, loop]);
    expect(flatten(loop, 100)).toHaveLength(102);
    for (const depth of [101, 2 ** 40, Infinity]) {
      expect(() => flatten(loop, depth)).toThrow(new TypeError('flatten: found a cycle at 1'));
    }
  });

  it('agrees with Array#flat', () => {
    fc.assert(
      fc.property(nested, fc.constantFrom(undefined, 0, 1, 2, 3, Infinity), (items, depth) => {
        expect(flatten(items, depth)).toStrictEqual(items.flat(depth));
      }),
    );
  });
});
