import fc from 'fast-check';
import { max } from '../../src/math/max';
import { orderables, indexOfExtreme, expectOnBoth } from './support';

describe('max', () => {
  it('does not coerce: any string is above any number', () => {
    expect([max([10, '9']), max(['9', 10]), max([2 ** 53, 2n ** 53n + 1n])]).toEqual([
      '9',
      '9',
      2n ** 53n + 1n,
    ]);
  });

  it('refuses an item that has no order, after numbers too', () => {
    expect(() => max([1, 2, {}])).toThrow(/^max: a value must have an order/);
  });

  it('gives the first of the largest items that are not missing', () => {
    fc.assert(
      fc.property(orderables, (items) => expectOnBoth(items, max, items[indexOfExtreme(items, 1)])),
      { numRuns: 400 },
    );
  });
});
