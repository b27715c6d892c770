import fc from 'fast-check';
import { takeWhile } from '../../src/array/takeWhile';
import { trickyArray } from '../support/arbitraries';
import { naturals } from '../support/track';
import { predicate } from './model';

describe('takeWhile', () => {
  it('ends an endless source', () => {
    expect(takeWhile(naturals(), (n) => n < 2)).toEqual([0, 1]);
  });

  it('keeps an item when it and all before it pass', () => {
    fc.assert(
      fc.property(trickyArray, predicate, (items, test) => {
        expect(takeWhile(items, test)).toStrictEqual(
          items.filter((_, index) => items.slice(0, index + 1).every(test)),
        );
      }),
    );
  });
});
