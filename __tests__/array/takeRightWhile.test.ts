import fc from 'fast-check';
import { takeRightWhile } from '../../src/array/takeRightWhile';
import { trickyArray } from '../support/arbitraries';
import { predicate } from './model';

describe('takeRightWhile', () => {
  it('keeps everything when all pass', () => {
    expect(takeRightWhile([1, 2], () => true)).toEqual([1, 2]);
  });

  it('starts after the last failure', () => {
    fc.assert(
      fc.property(trickyArray, predicate, (items, test) => {
        expect(takeRightWhile(items, test)).toStrictEqual(
          items.slice(items.map(test).lastIndexOf(false) + 1),
        );
      }),
    );
  });
});
