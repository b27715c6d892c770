import fc from 'fast-check';
import { bottomK } from '../../src/sort/bottomK';
import { byKey, rows } from '../support/sorting';

describe('bottomK', () => {
  it('gives fewer items rather than missing ones', () => {
    expect(bottomK([NaN, 2, undefined, new Date(NaN), null], 3)).toEqual([2]);
  });

  it('starts as a stable sort does', () => {
    fc.assert(
      fc.property(rows('a'), fc.nat(20), (list, count) => {
        expect(bottomK(list, count, (row) => row.key)).toEqual(list.toSorted(byKey).slice(0, count));
      }),
    );
  });

  it('takes a property name, and skips the items without it', () => {
    const rows = [{ kg: 2 }, {}, { kg: 5 }];
    expect(bottomK(rows, 3, 'kg')).toEqual([rows[0], rows[2]]);
  });
});
