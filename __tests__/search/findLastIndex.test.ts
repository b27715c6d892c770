import fc from 'fast-check';
import { findLastIndex } from '../../src/search/findLastIndex';
import { trickyArray } from '../support/arbitraries';
import { track, naturals } from '../support/track';
import { position, anyTest, expectOnBoth } from './support';

describe('findLastIndex', () => {
  it('reads an endless input only as far as `from`', () => {
    const source = track(naturals());
    expect(findLastIndex(source, (n) => n % 4 === 0, 10)).toBe(8);
    expect(source).toMatchObject({ reads: 11, settled: true });
  });

  it('reads `from` as Array#lastIndexOf does', () => {
    fc.assert(
      fc.property(trickyArray, anyTest, position, (items, test, from) => {
        expectOnBoth(items, (input) => findLastIndex(input, test), items.findLastIndex(test));
        expectOnBoth(
          items,
          (input) => findLastIndex(input, test, from),
          items.map(test).lastIndexOf(1, from),
        );
      }),
    );
  });
});
