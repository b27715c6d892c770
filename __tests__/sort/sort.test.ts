import { runInNewContext } from 'node:vm';
import { seededRandom } from '../../src/random/seededRandom';
import { shuffle } from '../../src/random/shuffle';
import { sort } from '../../src/sort/sort';
import { adversary, countComparisons, patterns } from '../support/comparisons';
import { builtInOrder, forKeys, KEY_LISTS } from '../support/sorting';

describe('sort', () => {
  it('shows undefined items to a comparator', () => {
    expect(sort([1, undefined, -1], (a, b) => (a ?? 0) - (b ?? 0))).toEqual([-1, undefined, 1]);
  });

  it("orders another realm's Dates", () => {
    const dates = runInNewContext('[new Date(2), new Date(0), new Date(1)]');
    expect(sort(dates).map(Number)).toEqual([0, 1, 2]);
  });

  it('names itself when an item has no order', () => {
    expect(() => sort([1, {}])).toThrow(/^sort: a value must have an order, got a plain object/);
  });

  it.each(patterns(4000))('compares no more on %s input than on shuffled input', (_, items) => {
    const shuffled = shuffle(items.keys(), seededRandom(1));
    expect(countComparisons((cmp) => sort(items, cmp))).toBeLessThanOrEqual(
      countComparisons((cmp) => sort(shuffled, cmp)),
    );
  });

  it('makes O(n log n) comparisons against an adversary', () => {
    const game = adversary(4096);
    sort(game.items, game.cmp);
    expect(game.calls).toBeLessThan(4096 * 15);
  });

  it.each(KEY_LISTS)('agrees with the built-in stable sort on %s', (_, lists) => {
    forKeys(lists, (keys) => expect(sort(keys)).toEqual(builtInOrder(keys).map((index) => keys[index])));
  });

  it.each([
    ['a boolean', (a, b) => a > b],
    ['-1 or a boolean', (a, b) => (a < b ? -1 : a > b)],
    ['a bigint', (a, b) => BigInt(a - b)],
  ])('takes a comparator that gives %s', (_, cmp) => {
    for (const length of [2, 5, 40]) {
      const ascending = [...Array(length).keys()];
      expect(sort(ascending.toReversed(), cmp)).toEqual(ascending);
      expect(sort(shuffle(ascending, seededRandom(1)), cmp)).toEqual(ascending);
    }
  });

  it('can be called from the valueOf of the items that it is sorting', () => {
    const boxes = [3, 1, 2].map((n) => ({ n, valueOf: () => sort([9, n, 8])[0] }));
    expect(sort(boxes).map(({ n }) => n)).toEqual([1, 2, 3]);
  });
});
