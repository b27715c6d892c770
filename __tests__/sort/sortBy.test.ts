import { compare } from '../../src/sort/compare';
import { sortBy } from '../../src/sort/sortBy';
import { builtInOrder, forKeys, KEY_LISTS } from '../support/sorting';
import { parseJson } from '../../src/json/parseJson';
import { PlainDate } from './temporal';

describe('sortBy', () => {
  it('puts missing keys last', () => {
    expect(sortBy([9, undefined, 4, NaN, 6], (key) => key)).toEqual([4, 6, 9, NaN, undefined]);
  });

  it('takes a missing item, or a name that every object inherits, as a missing key', () => {
    expect(sortBy([null, { n: 2 }, { n: 1 }], 'n')).toEqual([{ n: 1 }, { n: 2 }, null]);
    expect(sortBy([{ n: 1 }, { valueOf: 2 }], 'valueOf')).toEqual([{ valueOf: 2 }, { n: 1 }]);
  });

  it('copies the items when there is no key', () => {
    expect(sortBy([2, 1], [])).toEqual([2, 1]);
  });

  it('names itself when a key has no order', () => {
    expect(() => sortBy([1, 2], () => ({}))).toThrow(
      /^sortBy: a value must have an order, got a plain object/,
    );
  });

  it.each(KEY_LISTS)(
    'agrees with the built-in stable sort on %s, as the only key or either of two',
    (_, lists) => {
      forKeys(lists, (keys) => {
        const items = keys.map((key, id) => ({ side: id % 2, key, id }));
        const idsBy = (names) => sortBy(items, names).map(({ id }) => id);
        expect(idsBy('key')).toEqual(builtInOrder(keys));
        expect(idsBy(['side', 'key'])).toEqual(
          builtInOrder(items, (a, b) => a.side - b.side || compare(a.key, b.key)),
        );
        expect(idsBy(['key', 'side'])).toEqual(
          builtInOrder(items, (a, b) => compare(a.key, b.key) || a.side - b.side),
        );
      });
    },
  );

  const rows = [
    { a: 2, b: 1, address: { city: 'Oslo' } },
    { a: 1, b: 2 },
    { a: 1, b: 1, address: { city: 'Bern' } },
  ];

  it('sorts the items themselves when no key is given', () => {
    expect(sortBy([10, null, 9])).toEqual([9, 10, null]);
  });

  it('takes keys one by one, in arrays, or both', () => {
    for (const keys of [
      ['a', 'b'],
      [['a'], ['b']],
      ['a', [(row) => row.b]],
    ]) {
      expect(sortBy(rows, ...keys)).toEqual([rows[2], rows[1], rows[0]]);
    }
  });

  it('takes a number as a name', () => {
    expect(
      sortBy(
        [
          [1, 9],
          [3, 7],
          [2, 8],
        ],
        1,
      ).join(' '),
    ).toBe('3,7 2,8 1,9');
    expect(
      sortBy(
        [
          [2, 0],
          [1, 5],
          [1, 4],
        ],
        0,
      ).join(' '),
    ).toBe('1,5 1,4 2,0');
  });

  it('reads a path, unless the item has that very name', () => {
    expect(sortBy(rows, 'address.city')).toEqual([rows[2], rows[0], rows[1]]);
    expect(sortBy([rows[0], rows[2]], 'address.city')).toEqual([rows[2], rows[0]]);
    const flat = { 'address.city': 'Aden', address: { city: 'Zug' } };
    expect(sortBy([...rows, flat], 'address.city')[0]).toBe(flat);
  });

  it("reads a Map's entry before its property", () => {
    const sizes = (text, name) => sortBy(parseJson(text), name).map((row) => row.get(name));
    expect(sizes('[{"id":2},{"id":1}]', 'id')).toEqual([1, 2]);
    expect(sizes('[{"size":3},{"size":2,"a":0},{"size":1,"a":0,"b":0}]', 'size')).toEqual([1, 2, 3]);
  });

  it('orders keys by a valueOf that gives a number, and not by one that gives a string', () => {
    const boxed = (value) => ({ valueOf: () => value });
    expect(sortBy([9, 5], boxed)).toEqual([5, 9]);
    expect(sortBy([9, NaN, 5, 7n], boxed)).toEqual([5, 7n, 9, NaN]);
    expect(() => sortBy(['9', '10', '8'], boxed)).toThrow(/^sortBy: a value must have an order/);
  });

  it('orders Temporal keys', () => {
    expect(sortBy([10, null, 9, 11], (day) => day && new PlainDate(day))).toEqual([9, 10, 11, null]);
  });

  it('takes no index and no array of map or reduce for keys', () => {
    expect(
      [
        ['b', 'c', 'a'],
        [2, 1],
      ].map(sortBy),
    ).toEqual([
      ['a', 'b', 'c'],
      [1, 2],
    ]);
    expect(['a'].reduce(sortBy, rows)).toEqual([rows[1], rows[2], rows[0]]);
    expect(['length'].reduce(sortBy, ['rye', 'oat', 'a'])).toEqual(['a', 'rye', 'oat']);
  });
});
