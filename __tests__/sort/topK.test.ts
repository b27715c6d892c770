import { compare } from '../../src/sort/compare';
import { topK } from '../../src/sort/topK';
import { patterns } from '../support/comparisons';
import { builtInOrder, descending, forKeys, isMissing, KEY_LISTS } from '../support/sorting';
import { naturals } from '../support/track';

jest.mock('../../src/sort/compare', () => {
  const actual = jest.requireActual('../../src/sort/compare');
  const counted = (a, b) => (counted.calls++, actual.compare(a, b));
  return { compare: counted };
});

describe('topK', () => {
  it('reads nothing for a count of 0', () => {
    expect(topK(naturals(), 0)).toEqual([]);
  });

  it('names itself when an item has no order', () => {
    expect(() => topK([{}], 1)).toThrow(/^topK: a value must have an order/);
  });

  it.each(patterns(10_000))('makes O(log count) comparisons per item on %s input', (_, items) => {
    compare.calls = 0;
    topK(items, 64, (n) => BigInt(n));
    expect(compare.calls).toBeGreaterThan(items.length);
    expect(compare.calls).toBeLessThan(items.length * (1 + 2 * Math.log2(64)));
  });

  it.each(KEY_LISTS)('starts as a stable descending sort of %s does, less the missing keys', (_, lists) => {
    forKeys(lists, (keys) => {
      const ranked = builtInOrder(keys, descending).filter((id) => !isMissing(keys[id]));
      for (const count of [1, 2, 20, Infinity]) {
        for (const ids of [keys.keys(), [...keys.keys()]]) {
          expect(topK(ids, count, (id) => keys[id])).toEqual(ranked.slice(0, count));
        }
      }
    });
  });

  it('takes a property name, and skips the items without it', () => {
    const rows = [{ kg: 2 }, {}, { kg: 5 }];
    expect(topK(rows, 3, 'kg')).toEqual([rows[2], rows[0]]);
  });
});
