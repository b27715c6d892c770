import fc from 'fast-check';
import { minWith } from '../../src/math/minWith';
import { orderables, indexOfExtreme } from './support';
import { compare } from '../../src/sort/compare';

describe('minWith', () => {
  it('orders objects, by a comparator that gives fractions', () => {
    const rows = [{ kg: 0.3 }, { kg: 0.1 }, null, { kg: 0.1 }];
    expect(minWith(rows, (a, b) => a.kg - b.kg)).toBe(rows[1]);
  });

  it('gives the minimum for the default order, and the maximum for its reverse', () => {
    fc.assert(
      fc.property(orderables, (items) => {
        expect(minWith(items, compare)).toBe(items[indexOfExtreme(items, -1)]);
        expect(minWith(items, (a, b) => compare(b, a))).toBe(items[indexOfExtreme(items, 1)]);
      }),
    );
  });
});
