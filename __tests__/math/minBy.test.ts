import fc from 'fast-check';
import { minBy } from '../../src/math/minBy';
import { orderables, indexOfExtreme, expectOnBoth } from './support';

describe('minBy', () => {
  it('goes by the key, so a missing item can win', () => {
    expect(minBy([1, null], (item) => (item === null ? 0 : item))).toBeNull();
  });

  it('gives the first item with the smallest key that is not missing', () => {
    fc.assert(
      fc.property(orderables, (keys) => {
        const rows = keys.map((key) => ({ key }));
        expectOnBoth(rows, (input) => minBy(input, (row) => row.key), rows[indexOfExtreme(keys, -1)]);
      }),
      { numRuns: 400 },
    );
  });

  it('takes a property name or a path', () => {
    const rows = [{ kg: 5, at: { x: 9 } }, {}, { kg: 2, at: { x: 1 } }];
    expect(minBy(rows, 'kg')).toBe(rows[2]);
    expect(minBy(rows, 'at.x')).toBe(rows[2]);
  });
});
