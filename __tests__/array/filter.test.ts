import fc from 'fast-check';
import { filter } from '../../src/array/filter';
import { trickyArray } from '../support/arbitraries';
import { predicate } from './model';

describe('filter', () => {
  it('goes by truthiness', () => {
    expect(filter(['a', '', 'b'], (text) => text.length)).toEqual(['a', 'b']);
  });

  it('agrees with Array#filter, for an array and for an iterator', () => {
    fc.assert(
      fc.property(trickyArray, predicate, (items, test) => {
        expect(filter(items, test)).toStrictEqual(items.filter(test));
        expect(filter(items.values(), test)).toStrictEqual(items.filter(test));
      }),
    );
  });
});
