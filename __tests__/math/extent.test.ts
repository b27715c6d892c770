import fc from 'fast-check';
import { extent } from '../../src/math/extent';
import { orderables, indexOfExtreme } from './support';

describe('extent', () => {
  it('gives a lone item as both ends, a falsy one too', () => {
    expect(extent([null, 0])).toEqual([0, 0]);
  });

  it('gives the first of the smallest and the first of the largest', () => {
    fc.assert(
      fc.property(orderables, (items) => {
        const ends = [indexOfExtreme(items, -1), indexOfExtreme(items, 1)];
        expect(extent(items)).toEqual(ends[0] < 0 ? undefined : ends.map((index) => items[index]));
      }),
    );
  });
});
