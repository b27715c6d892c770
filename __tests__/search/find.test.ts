import fc from 'fast-check';
import { find } from '../../src/search/find';
import { trickyArray } from '../support/arbitraries';
import { naturals } from '../support/track';
import { anyTest, expectOnBoth } from './support';

describe('find', () => {
  it('ends an endless input at the first match', () => {
    expect(find(naturals(), (n) => n * n > 50)).toBe(8);
  });

  it('gives the item that was tested, even if the test overwrites it', () => {
    const items = [1];
    expect(find(items, () => (items[0] = 2))).toBe(1);
  });

  it('agrees with Array#find', () => {
    fc.assert(
      fc.property(trickyArray, anyTest, (items, test) =>
        expectOnBoth(items, (input) => find(input, test), items.find(test)),
      ),
    );
  });

  it('starts at `from`, which counts from the end if negative', () => {
    const calls = [];
    expect(find([8, 3, 12], (n, index) => calls.push(index) && n % 2 === 0, 1)).toBe(12);
    expect(calls).toEqual([1, 2]);
    for (const [from, expected] of [
      [0, 'a'],
      [2, 'c'],
      [3, undefined],
      [-2, 'b'],
      [-9, 'a'],
      [Infinity, undefined],
    ]) {
      expect(find([...'abc'], Boolean, from)).toBe(expected);
      expect(find('abc', Boolean, from)).toBe(expected);
    }
  });
});
