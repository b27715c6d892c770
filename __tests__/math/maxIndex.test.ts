import fc from 'fast-check';
import { maxIndex } from '../../src/math/maxIndex';
import { orderables, indexOfExtreme, expectOnBoth } from './support';

describe('maxIndex', () => {
  it('counts the positions of skipped items', () => {
    expect(maxIndex(['x', '7', '10', '10'], Number)).toBe(2);
  });

  it('points at the first of the largest items', () => {
    fc.assert(fc.property(orderables, (items) => expectOnBoth(items, maxIndex, indexOfExtreme(items, 1))));
  });

  it('takes a property name or a path', () => {
    const rows = [{ kg: 5, at: { x: 9 } }, {}, { kg: 2, at: { x: 1 } }];
    expect(maxIndex(rows, 'kg')).toBe(0);
    expect(maxIndex(rows, 'at.x')).toBe(0);
  });

  it('takes a number for the index that map adds', () => {
    expect(
      [
        [2, 1],
        [3, 4],
      ].map(maxIndex),
    ).toEqual([0, 1]);
  });
});
