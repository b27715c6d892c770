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
});
