import fc from 'fast-check';
import { rotate } from '../../src/array/rotate';
import { withIndex } from './model';

describe('rotate', () => {
  it('takes no items and huge steps, but not endless ones', () => {
    expect(rotate([], 3)).toEqual([]);
    expect(rotate([1, 2], 2 ** 50 + 1)).toEqual([2, 1]);
    expect(() => rotate([1, 2], Infinity)).toThrow(RangeError);
  });

  it('does what moving one item at a time does', () => {
    fc.assert(
      fc.property(withIndex(0), fc.integer({ min: -20, max: 20 }), ([items], steps) => {
        const expected = [...items];
        for (let step = 0; step < steps; step++) expected.unshift(expected.pop());
        for (let step = 0; step > steps; step--) expected.push(expected.shift());
        expect(rotate(items, steps)).toEqual(expected);
      }),
    );
  });
});
