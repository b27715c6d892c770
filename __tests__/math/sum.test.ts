import fc from 'fast-check';
import { sum } from '../../src/math/sum';
import { numbers, NOT_NUMBERS, expectOnBoth, addUp } from './support';

describe('sum', () => {
  it('adds from left to right', () => {
    expect([sum([1e16, 1, -1e16]), sum([1e16, -1e16, 1])]).toEqual([0, 1]);
  });

  it.each(NOT_NUMBERS)('refuses the item %p', (item) => {
    const error = new TypeError(`sum: ${item} (${typeof item}) is not a number`);
    expect(() => sum([1, item])).toThrow(error);
    expect(() => sum(new Set([1, item]))).toThrow(error);
  });

  it('agrees with a reduce', () => {
    fc.assert(fc.property(numbers, (items) => expectOnBoth(items, sum, addUp(items))));
  });
});
