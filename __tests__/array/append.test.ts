import fc from 'fast-check';
import { append } from '../../src/array/append';
import { trickyArray, trickyValue } from '../support/arbitraries';

describe('append', () => {
  it('adds an array as one item', () => {
    expect(append([[1]], [2])).toEqual([[1], [2]]);
  });

  it('does to a copy what push does', () => {
    fc.assert(
      fc.property(trickyArray, trickyValue, (items, value) => {
        expect(append(items, value)).toStrictEqual(items.toSpliced(items.length, 0, value));
      }),
    );
  });

  it('serves as the callback of reduce', () => {
    expect([1, 2].reduce(append, [])).toEqual([1, 2]);
  });
});
