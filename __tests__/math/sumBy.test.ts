import fc from 'fast-check';
import { sumBy } from '../../src/math/sumBy';
import { numbers, NOT_NUMBERS, expectOnBoth, addUp } from './support';

describe('sumBy', () => {
  it.each(NOT_NUMBERS)('refuses the result %p', (result) => {
    expect(() => sumBy([1, result], (item) => item)).toThrow(
      /^sumBy: the value at index 1 must be a number, got /,
    );
    expect(() => sumBy('ab', (_, index) => (index ? result : 1))).toThrow(
      /^sumBy: the value at index 1 must be a number, got /,
    );
  });

  it('agrees with a map and a reduce', () => {
    const weigh = (item, index) => item * index;
    fc.assert(
      fc.property(numbers, (items) =>
        expectOnBoth(items, (input) => sumBy(input, weigh), addUp(items.map(weigh))),
      ),
    );
  });

  it('takes a property name, and says which item lacks it', () => {
    expect(sumBy([{ kg: 2 }, { kg: 5 }], 'kg')).toBe(7);
    expect(() => sumBy([{}], 'kg')).toThrow('sumBy: the value at index 0 must be a number, got undefined');
  });

  it('adds bigints, and refuses a number among them', () => {
    expectOnBoth([1, 2, 3], (input) => sumBy(input, BigInt), 6n);
    for (const input of [[1n, 2], new Set([1n, 2])]) {
      expect(() => sumBy(input, (n) => n)).toThrow('sumBy: the value at index 1 must be a bigint, got 2');
    }
  });
});
