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
});
