import fc from 'fast-check';
import { prepend } from '../../src/array/prepend';
import { trickyArray, trickyValue } from '../support/arbitraries';

describe('prepend', () => {
  it('adds an array as one item', () => {
    expect(prepend([[2]], [1])).toEqual([[1], [2]]);
  });

  it('does to a copy what unshift does', () => {
    fc.assert(
      fc.property(trickyArray, trickyValue, (items, value) => {
        expect(prepend(items, value)).toStrictEqual(items.toSpliced(0, 0, value));
      }),
    );
  });
});
