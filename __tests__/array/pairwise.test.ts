import fc from 'fast-check';
import { pairwise } from '../../src/array/pairwise';
import { trickyArray } from '../support/arbitraries';

describe('pairwise', () => {
  it('gives no pair for one item', () => {
    expect(pairwise([1])).toEqual([]);
  });

  it('pairs every item but the first with the one before', () => {
    fc.assert(
      fc.property(trickyArray, (items) => {
        expect(pairwise(items)).toStrictEqual(items.slice(1).map((item, index) => [items[index], item]));
      }),
    );
  });
});
