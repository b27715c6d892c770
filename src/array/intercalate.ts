import { assertIterable } from '../internal/checks/collections';

/**
 * Joins lists into one, with the items of another list between them.
 *
 * It is to lists what `Array#join` is to strings, so an empty list still gets its glue. It undoes
 * {@link splitOn}. O(n) in the lists and the result.
 *
 * @param lists - The lists to join.
 * @param glue - The items to put between every two lists.
 * @returns One flat array.
 * @keywords join arrays with separator, join lists, concat with glue
 * @example
 * intercalate([[1, 2], [3], [4]], [0, 0]); // => [1, 2, 0, 0, 3, 0, 0, 4]
 */
export function intercalate<T = any, G = any>(lists: Iterable<Iterable<T>>, glue: Iterable<G>): (T | G)[] {
  assertIterable('intercalate', lists, 'lists');
  assertIterable('intercalate', glue, 'glue');

  const between = [...glue];
  const joined: (T | G)[] = [];
  let isFirst = true;
  for (const list of lists) {
    assertIterable('intercalate', list, 'each list');
    if (!isFirst) for (const item of between) joined.push(item);
    for (const item of list) joined.push(item);
    isFirst = false;
  }
  return joined;
}
