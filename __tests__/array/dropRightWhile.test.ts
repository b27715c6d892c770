import fc from 'fast-check';
import { dropRightWhile } from '../../src/array/dropRightWhile';
import { trickyArray } from '../support/arbitraries';
import { predicate } from './model';

describe('dropRightWhile', () => {
  it('leaves nothing when all pass', () => {
    expect(dropRightWhile([1, 2], () => true)).toEqual([]);
  });

  it('ends with the last failure', () => {
    fc.assert(
      fc.property(trickyArray, predicate, (items, test) => {
        expect(dropRightWhile(items, test)).toStrictEqual(
          items.slice(0, items.map(test).lastIndexOf(false) + 1),
        );
      }),
    );
  });
});
