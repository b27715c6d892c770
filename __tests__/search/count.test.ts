import fc from 'fast-check';
import { count } from '../../src/search/count';
import { trickyArray } from '../support/arbitraries';
import { anyTest, expectOnBoth } from './support';

describe('count', () => {
  it('counts falsy items and holes by default', () => {
    expect(count([0, , null])).toBe(3);
  });

  it('gives the length of a filter', () => {
    fc.assert(
      fc.property(trickyArray, anyTest, (items, test) =>
        expectOnBoth(items, (input) => count(input, test), items.filter(test).length),
      ),
    );
  });

  it('takes no test from the index of Array#map', () => {
    expect([[0, 1], [1], []].map(count)).toEqual([2, 1, 0]);
  });
});
