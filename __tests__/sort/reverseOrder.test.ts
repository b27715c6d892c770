import fc from 'fast-check';
import { compare } from '../../src/sort/compare';
import { reverseOrder } from '../../src/sort/reverseOrder';
import { orderable } from '../support/arbitraries';

describe('reverseOrder', () => {
  it('leaves ties in the order of the input', () => {
    expect(['b', 'cc', 'a'].sort(reverseOrder((a, b) => a.length - b.length))).toEqual(['cc', 'b', 'a']);
  });

  it('mirrors the default order, and restores it when applied twice', () => {
    fc.assert(
      fc.property(orderable, orderable, (a, b) => {
        expect(reverseOrder()(a, b)).toBe(compare(b, a));
        expect(reverseOrder(reverseOrder())(a, b)).toBe(compare(a, b));
      }),
    );
  });
});
