import fc from 'fast-check';
import { isSorted } from '../../src/sort/isSorted';
import { orderable } from '../support/arbitraries';
import { builtInOrder } from '../support/sorting';
import { naturals } from '../support/track';

describe('isSorted', () => {
  it('wants missing values last, and stops at the first item out of place', () => {
    expect(isSorted([undefined, 1])).toBe(false);
    expect(isSorted(naturals(), (a, b) => b - a)).toBe(false);
  });

  it('names itself when an item has no order', () => {
    expect(() => isSorted([1, {}])).toThrow(/^isSorted: a value must have an order/);
  });

  it('holds exactly when a stable sort would move nothing', () => {
    fc.assert(
      fc.property(fc.array(orderable, { maxLength: 4 }), (items) => {
        expect(isSorted(items)).toBe(builtInOrder(items).every((from, to) => from === to));
      }),
    );
  });
});
