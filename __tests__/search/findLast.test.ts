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
});
