import fc from 'fast-check';
import { none } from '../../src/search/none';
import { trickyArray } from '../support/arbitraries';
import { naturals } from '../support/track';
import { anyTest } from './support';

describe('none', () => {
  it('holds for no items, and for only falsy ones', () => {
    expect([none([]), none([0, NaN, '']), none(naturals())]).toEqual([true, true, false]);
  });

  it('is the opposite of Array#some', () => {
    fc.assert(
      fc.property(trickyArray, anyTest, (items, test) => expect(none(items, test)).toBe(!items.some(test))),
    );
  });

  it('takes no test from the index of Array#map', () => {
    expect([[0, 1], [1], []].map(none)).toEqual([false, false, true]);
  });
});
