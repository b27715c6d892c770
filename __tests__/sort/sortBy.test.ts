import { compare } from '../../src/sort/compare';
import { sortBy } from '../../src/sort/sortBy';
import { builtInOrder, forKeys, KEY_LISTS } from '../support/sorting';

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
});
