import fc from 'fast-check';
import { reverse } from '../../src/array/reverse';
import { trickyArray } from '../support/arbitraries';

describe('reverse', () => {
  it('turns the entries of a Map around, but not each entry', () => {
    expect(
      reverse(
        new Map([
          ['a', 1],
          ['b', 2],
        ]),
      ),
    ).toEqual([
      ['b', 2],
      ['a', 1],
    ]);
  });

  it('agrees with Array#toReversed', () => {
    fc.assert(
      fc.property(trickyArray, (items) => {
        expect(reverse(items)).toStrictEqual(items.toReversed());
      }),
    );
  });
});
