import fc from 'fast-check';
import { dropRight } from '../../src/array/dropRight';
import { trickyArray } from '../support/arbitraries';
import { smallCount } from './model';

describe('dropRight', () => {
  it('leaves nothing for a count beyond the length', () => {
    expect(dropRight([1, 2], 3)).toEqual([]);
  });

  it('keeps the items that have at least `count` after them', () => {
    fc.assert(
      fc.property(trickyArray, smallCount, (items, count) => {
        expect(dropRight(items, count)).toStrictEqual(
          items.filter((_, index) => items.length - index > count),
        );
      }),
    );
  });
});
