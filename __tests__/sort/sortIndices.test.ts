import { sortIndices } from '../../src/sort/sortIndices';
import { builtInOrder, forKeys, KEY_LISTS } from '../support/sorting';

describe('sortIndices', () => {
  it('lists ties by ascending index under a descending comparator too', () => {
    expect(sortIndices([1, 2, 1, 2], (a, b) => b - a)).toEqual([1, 3, 0, 2]);
  });

  it.each(KEY_LISTS)('gives a plain array in the order of the built-in stable sort on %s', (_, lists) => {
    forKeys(lists, (keys) => expect(sortIndices(keys)).toStrictEqual(builtInOrder(keys)));
  });
});
