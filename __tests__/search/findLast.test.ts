import fc from 'fast-check';
import { findLast } from '../../src/search/findLast';
import { trickyArray } from '../support/arbitraries';
import { anyTest, expectOnBoth } from './support';

describe('findLast', () => {
  it('tests from the end, and stops at the match', () => {
    const test = jest.fn((letter) => letter === 'b');
    expect(findLast('abc', test)).toBe('b');
    expect(test.mock.calls).toEqual([
      ['c', 2],
      ['b', 1],
    ]);
  });

  it('agrees with Array#findLast', () => {
    fc.assert(
      fc.property(trickyArray, anyTest, (items, test) =>
        expectOnBoth(items, (input) => findLast(input, test), items.findLast(test)),
      ),
    );
  });

  it('starts at `from`, which counts from the end if negative', () => {
    for (const [from, expected] of [
      [0, 'a'],
      [1, 'b'],
      [9, 'c'],
      [-1, 'c'],
      [-3, 'a'],
      [-4, undefined],
    ]) {
      expect(findLast([...'abc'], Boolean, from)).toBe(expected);
      expect(findLast('abc', Boolean, from)).toBe(expected);
    }
  });
});
