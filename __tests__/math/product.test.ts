import fc from 'fast-check';
import { product } from '../../src/math/product';
import { numbers, NOT_NUMBERS } from './support';

describe('product', () => {
  it('gives 1 for no items, and goes on after a 0', () => {
    expect([product([]), product([0, NaN])]).toEqual([1, NaN]);
  });

  it.each(NOT_NUMBERS)('refuses the item %p', (item) => {
    expect(() => product([0, item])).toThrow(/^product: the value at index 1 must be a number, got /);
  });

  it('agrees with a reduce', () => {
    fc.assert(fc.property(numbers, (items) => expect(product(items)).toBe(items.reduce((a, b) => a * b, 1))));
  });

  it('multiplies bigints, and refuses a number among them', () => {
    expect(product([2n ** 64n, 3n])).toBe(3n * 2n ** 64n);
    expect(() => product([2n, 2])).toThrow('product: the value at index 1 must be a bigint, got 2');
  });
});
