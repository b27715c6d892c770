import fc from 'fast-check';
import { findIndices } from '../../src/search/findIndices';
import { trickyArray } from '../support/arbitraries';
import { anyTest } from './support';

describe('findIndices', () => {
  it('counts positions in a string by code point', () => {
    expect(findIndices('😀a😀a', (letter) => letter === 'a')).toEqual([1, 3]);
  });

  it('agrees with a filter over the indices', () => {
    fc.assert(
      fc.property(trickyArray, anyTest, (items, test) => {
        expect(findIndices(items, test)).toEqual(
          [...items.keys()].filter((index) => test(items[index], index)),
        );
      }),
    );
  });
});
