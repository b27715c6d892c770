import fc from 'fast-check';
import { dropWhile } from '../../src/array/dropWhile';
import { trickyArray } from '../support/arbitraries';
import { predicate } from './model';

describe('dropWhile', () => {
  it('tests nothing after the first failure', () => {
    const test = jest.fn((n) => n === 0);
    expect(dropWhile([0, 1, 0], test)).toEqual([1, 0]);
    expect(test).toHaveBeenCalledTimes(2);
  });

  it('keeps an item unless it and all before it pass', () => {
    fc.assert(
      fc.property(trickyArray, predicate, (items, test) => {
        expect(dropWhile(items, test)).toStrictEqual(
          items.filter((_, index) => !items.slice(0, index + 1).every(test)),
        );
      }),
    );
  });
});
