import fc from 'fast-check';
import { drop } from '../../src/array/drop';
import { trickyArray } from '../support/arbitraries';
import { smallCount } from './model';

describe('drop', () => {
  it('copies the array for a count of 0', () => {
    const items = [1, 2];
    expect(drop(items, 0)).toEqual(items);
    expect(drop(items, 0)).not.toBe(items);
  });

  it('gives the trailing slice', () => {
    fc.assert(
      fc.property(trickyArray, smallCount, (items, count) => {
        expect(drop(items, count)).toStrictEqual(items.slice(count));
      }),
    );
  });
});
