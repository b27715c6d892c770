import fc from 'fast-check';
import { dropWhile as eager } from '../../src/array/dropWhile';
import { dropWhile } from '../../src/iter/dropWhile';
import { trickyArray } from '../support/arbitraries';
import { predicate } from '../array/model';
import { expectLazyTwin } from './laziness';

describe('iter.dropWhile', () => {
  it('tests nothing after the first failure', () => {
    const test = jest.fn((n) => n === 0);
    expect([...dropWhile([0, 1, 0], test)]).toEqual([1, 0]);
    expect(test).toHaveBeenCalledTimes(2);
  });

  it('is the lazy twin of dropWhile', () => {
    fc.assert(
      fc.property(trickyArray, predicate, (items, test) => expectLazyTwin(dropWhile, eager, items, test)),
    );
  });
});
