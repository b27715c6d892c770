import fc from 'fast-check';
import { maxBy } from '../../src/math/maxBy';
import { orderables, indexOfExtreme, expectOnBoth } from './support';

describe('maxBy', () => {
  it.each([[[NaN, 4, 9]], [[4, NaN, 9]], [[9, 4, NaN]]])('skips the NaN in %p', (items) => {
    expect(maxBy(items, (n) => n)).toBe(9);
  });

  it('refuses a key that has no order', () => {
    expect(() => maxBy([1], (n) => ({ n }))).toThrow(/^maxBy: a value must have an order/);
  });

  it('gives the first item with the largest key that is not missing', () => {
    fc.assert(
      fc.property(orderables, (keys) => {
        const rows = keys.map((key) => ({ key }));
        expectOnBoth(rows, (input) => maxBy(input, (row) => row.key), rows[indexOfExtreme(keys, 1)]);
      }),
      { numRuns: 400 },
    );
  });

  it('takes a property name or a path', () => {
    const rows = [{ kg: 5, at: { x: 9 } }, {}, { kg: 2, at: { x: 1 } }];
    expect(maxBy(rows, 'kg')).toBe(rows[0]);
    expect(maxBy(rows, 'at.x')).toBe(rows[0]);
  });
});
