import fc from 'fast-check';
import { compact } from '../../src/array/compact';
import { trickyArray } from '../support/arbitraries';

describe('compact', () => {
  it('drops 0n, and keeps empty collections', () => {
    expect(compact([0n, [], {}, '0'])).toEqual([[], {}, '0']);
  });

  it('agrees with filtering by Boolean, for an array and for an iterator', () => {
    fc.assert(
      fc.property(trickyArray, (items) => {
        expect(compact(items)).toStrictEqual(items.filter(Boolean));
        expect(compact(items.values())).toStrictEqual(items.filter(Boolean));
      }),
    );
  });
});
