import fc from 'fast-check';
import { count } from '../../src/asyncIter/count';
import { trickyArray } from '../support/arbitraries';
import { trackAsync } from '../support/async';
import { anyTest, later } from './model';

describe('asyncIter.count', () => {
  it('counts what Array#filter keeps, or every item', () =>
    fc.assert(
      fc.asyncProperty(trickyArray, anyTest, async (items, test) => {
        expect(await count(trackAsync(items), later(test))).toBe(items.filter(test).length);
        expect(await count(trackAsync(items))).toBe(items.length);
      }),
    ));
});
