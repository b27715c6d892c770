import fc from 'fast-check';
import { findMany } from '../../src/search/findMany';
import { trickyArray } from '../support/arbitraries';
import { track, naturals } from '../support/track';
import { anyTest } from './support';

describe('findMany', () => {
  it.each([
    [0, [], 0],
    [2, [1, 3], 4],
  ])('with a limit of %i finds %j in %i reads', (limit, found, reads) => {
    const source = track(naturals());
    expect(findMany(source, (n) => n % 2, limit)).toEqual(found);
    expect(source).toMatchObject({ reads, settled: true });
  });

  it('agrees with a filter and a slice', () => {
    fc.assert(
      fc.property(trickyArray, anyTest, fc.constantFrom(0, 1, 2, 5, Infinity), (items, test, limit) => {
        expect(findMany(items, test, limit)).toEqual(items.filter(test).slice(0, limit));
      }),
    );
  });
});
