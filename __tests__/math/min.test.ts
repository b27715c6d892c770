import fc from 'fast-check';
import { min } from '../../src/math/min';
import { orderables, indexOfExtreme, expectOnBoth } from './support';

describe('min', () => {
  it('does not take null for 0, and gives undefined when all is missing', () => {
    expect(min([null, 3])).toBe(3);
    expect(min([NaN, null, new Date(NaN)])).toBeUndefined();
  });

  it('keeps the first of two zeros, and can give Infinity', () => {
    expect([min([0, -0]), min([-0, 0]), min([Infinity])]).toEqual([0, -0, Infinity]);
  });

  it('refuses an item that has no order, even alone', () => {
    expect(() => min([{}])).toThrow(/^min: a value must have an order/);
  });

  it('gives the first item of a stable sort', () => {
    fc.assert(
      fc.property(orderables, (items) => expectOnBoth(items, min, items[indexOfExtreme(items, -1)])),
      { numRuns: 400 },
    );
  });
});
