import fc from 'fast-check';
import { difference } from '../../src/sets/difference';
import { always, values } from '../support/sets';

describe('difference', () => {
  it('copies the items, repeats and all, when there is nothing to remove', () => {
    expect(difference([1, 1])).toEqual([1, 1]);
  });

  it('takes a hole in any of the others as undefined', () => {
    expect(difference([undefined, 1, 2], [2], [,])).toEqual([1]);
  });

  it('keeps the items that none of the others includes', () => {
    always(values, fc.array(values, { maxLength: 3 }), (list, others) => {
      expect(difference(list, ...others)).toEqual(
        list.filter((item) => !others.some((o) => o.includes(item))),
      );
    });
  });

  it('serves as the callback of reduce', () => {
    expect([[1], [3]].reduce(difference, [1, 2, 3])).toEqual([2]);
  });
});
