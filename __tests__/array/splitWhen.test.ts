import fc from 'fast-check';
import { splitWhen } from '../../src/array/splitWhen';
import { trickyArray } from '../support/arbitraries';
import { predicate } from './model';

describe('splitWhen', () => {
  it('tests nothing after the match', () => {
    const test = jest.fn((n) => n === 2);
    expect(splitWhen([1, 2, 3], test)).toEqual([[1], [2, 3]]);
    expect(test).toHaveBeenCalledTimes(2);
  });

  it('cuts where findIndex points', () => {
    fc.assert(
      fc.property(trickyArray, predicate, (items, test) => {
        const cut = items.some(test) ? items.findIndex(test) : items.length;
        expect(splitWhen(items, test)).toStrictEqual([items.slice(0, cut), items.slice(cut)]);
      }),
    );
  });
});
