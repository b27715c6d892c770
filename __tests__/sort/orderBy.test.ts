import { orderBy } from '../../src/sort/orderBy';
import { builtInOrder, descending, forKeys, KEY_LISTS } from '../support/sorting';

describe('orderBy', () => {
  const pairs = [
    [1, 'b'],
    [2, 'b'],
    [1, 'a'],
    [2, 'a'],
  ];

  it('keeps missing keys last, in their own order, when descending', () => {
    expect(orderBy([undefined, 4, null, NaN, 9], (key) => key, 'desc')).toEqual([9, 4, NaN, null, undefined]);
  });

  it('lets a key without an order ascend', () => {
    expect(orderBy(pairs, [0, 1]).join(' ')).toBe('1,a 1,b 2,a 2,b');
    expect(orderBy(pairs, [0, 1], 'desc').join(' ')).toBe('2,a 2,b 1,a 1,b');
  });

  it('gives a comparator the keys, which then need no order of their own', () => {
    const boxed = ([n]) => ({ n });
    expect(orderBy(pairs, [boxed, 1], [(a, b) => b.n - a.n, 'desc']).join(' ')).toBe('2,b 2,a 1,b 1,a');
  });

  it('names itself for an unknown order, and for a key with no order', () => {
    expect(() => orderBy([], 'a', 'DESC')).toThrow(
      new TypeError('orderBy: an order must be "asc", "desc" or a comparator, got "DESC"'),
    );
    expect(() => orderBy([1], () => ({}), 'desc')).toThrow(/^orderBy: a value must have an order/);
  });

  it.each(KEY_LISTS)('descends as the built-in stable sort does on %s', (_, lists) => {
    forKeys(lists, (keys) => {
      const key = (id) => keys[id];
      expect(orderBy(keys.keys(), key, 'desc')).toEqual(builtInOrder(keys, descending));
      expect(orderBy(keys.keys(), [(id) => id % 2, key], ['asc', 'desc'])).toEqual(
        builtInOrder(keys, descending).sort((a, b) => (a % 2) - (b % 2)),
      );
    });
  });

  it('sorts by a path', () => {
    const rows = [1, 3, 2].map((x) => ({ at: { x } }));
    expect(orderBy(rows, 'at.x', 'desc').map(({ at }) => at.x)).toEqual([3, 2, 1]);
  });

  it('breaks only real ties after a comparator that gives a boolean', () => {
    expect(orderBy(pairs, [0, 1], [(a, b) => a > b]).join(' ')).toBe('1,a 1,b 2,a 2,b');
  });
});
