import fc from 'fast-check';
import { findMap } from '../../src/search/findMap';
import { trickyArray } from '../support/arbitraries';
import { naturals } from '../support/track';
import { anyTest } from './support';

describe('findMap', () => {
  it.each([null, 0, false, ''])('takes %p for a result', (result) => {
    expect(findMap(naturals(), (n) => (n === 2 ? result : undefined))).toBe(result);
  });

  it('agrees with a map and a find', () => {
    fc.assert(
      fc.property(trickyArray, anyTest, (items, test) => {
        const fn = (item, index) => (test(item, index) ? [item, index] : undefined);
        expect(findMap(items, fn)).toEqual(items.map(fn).find(Boolean));
      }),
    );
  });
});
