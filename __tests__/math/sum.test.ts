import fc from 'fast-check';
import { describeValue } from '../../src/internal/errors/describeValue';
import { sum } from '../../src/math/sum';
import { numbers, NOT_NUMBERS, expectOnBoth, addUp } from './support';

describe('sum', () => {
  it('adds from left to right', () => {
    expect([sum([1e16, 1, -1e16]), sum([1e16, -1e16, 1])]).toEqual([0, 1]);
  });

  it.each(NOT_NUMBERS)('refuses the item %p', (item) => {
    const error = new TypeError(`sum: the value at index 1 must be a number, got ${describeValue(item)}`);
    expect(() => sum([1, item])).toThrow(error);
    expect(() => sum(new Set([1, item]))).toThrow(error);
  });

  it('agrees with a reduce', () => {
    fc.assert(fc.property(numbers, (items) => expectOnBoth(items, sum, addUp(items))));
  });

  it('adds bigints exactly, and refuses a number among them', () => {
    expectOnBoth([2n ** 64n, 1n], sum, 2n ** 64n + 1n);
    expect(() => sum([1n, 2])).toThrow(new TypeError('sum: the value at index 1 must be a bigint, got 2'));
  });

  it('works as the callback of map', () => {
    expect([[1, 2], [], [3n]].map(sum)).toEqual([3, 0, 3n]);
  });
});
