import fc from 'fast-check';
import { indexOfKey } from '../../src/maps/indexOfKey';
import { trickyValue } from '../support/arbitraries';
import { trickyMap, same } from './support';

describe('maps.indexOfKey', () => {
  it('finds NaN, and does not look at values', () => {
    expect(
      indexOfKey(
        new Map([
          [1, NaN],
          [NaN, 1],
        ]),
        NaN,
      ),
    ).toBe(1);
  });

  it('agrees with findIndex over the keys', () => {
    fc.assert(
      fc.property(trickyMap, trickyValue, (map, key) => {
        expect(indexOfKey(map, key)).toBe([...map.keys()].findIndex((other) => same(other, key)));
      }),
    );
  });
});
