import { partialSort } from '../../src/sort/partialSort';
import { adversary, countComparisons, patterns } from '../support/comparisons';
import { builtInOrder, forKeys, KEY_LISTS } from '../support/sorting';

describe('partialSort', () => {
  it.each(patterns(10_000))('makes a linear number of comparisons for a few of many %s items', (_, items) => {
    expect(countComparisons((cmp) => partialSort(items, 20, cmp))).toBeLessThan(7 * items.length);
  });

  it('is not quadratic against an adversary', () => {
    const game = adversary(10_000);
    partialSort(game.items, 5000, game.cmp);
    expect(game.calls).toBeLessThan(35 * 10_000);
  });

  it.each(KEY_LISTS)('starts as a stable sort of %s does, and leaves the rest in order', (_, lists) => {
    forKeys(lists, (keys) => {
      const order = builtInOrder(keys);
      for (const count of [0, 3, keys.length >> 1, Infinity]) {
        const expected = [...order.slice(0, count), ...order.slice(count).sort((a, b) => a - b)];
        expect(partialSort(keys, count)).toEqual(expected.map((index) => keys[index]));
      }
    });
  });
});
