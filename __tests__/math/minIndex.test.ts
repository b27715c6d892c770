import fc from 'fast-check';
import { minIndex } from '../../src/math/minIndex';
import { orderables, indexOfExtreme, expectOnBoth } from './support';

describe('minIndex', () => {
  it('gives -1 when there is nothing to choose', () => {
    expect([minIndex([]), minIndex([1], () => null)]).toEqual([-1, -1]);
  });

  it('points at the first of the smallest items', () => {
    fc.assert(fc.property(orderables, (items) => expectOnBoth(items, minIndex, indexOfExtreme(items, -1))));
  });

  it('takes a property name or a path', () => {
    const rows = [{ kg: 5, at: { x: 9 } }, {}, { kg: 2, at: { x: 1 } }];
    expect(minIndex(rows, 'kg')).toBe(2);
    expect(minIndex(rows, 'at.x')).toBe(2);
  });

  it('takes a number for the index that map adds', () => {
    expect(
      [
        [2, 1],
        [3, 4],
      ].map(minIndex),
    ).toEqual([1, 0]);
  });
});
