import fc from 'fast-check';
import { maxWith } from '../../src/math/maxWith';
import { orderables, indexOfExtreme } from './support';
import { compare } from '../../src/sort/compare';

describe('maxWith', () => {
  it('shows the comparator no missing item', () => {
    const cmp = jest.fn();
    expect(maxWith([NaN, null, 0, undefined, new Date(NaN)], cmp)).toBe(0);
    expect(cmp).not.toHaveBeenCalled();
  });

  it('takes items whose keys hide the methods of objects and Dates', () => {
    const items = [Object.create(null), { valueOf: 3, getTime: 4 }];
    expect(maxWith(items, () => 1)).toBe(items[1]);
  });

  it('gives the first of the largest items for the default order', () => {
    fc.assert(
      fc.property(orderables, (items) =>
        expect(maxWith(items, compare)).toBe(items[indexOfExtreme(items, 1)]),
      ),
    );
  });
});
