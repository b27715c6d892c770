import { assertCount } from '../../internal/checks/numbers';

/**
 * Lists every way to choose `size` of the items, each in the input's order.
 *
 * Items are told apart by position, so equal ones give repeated results. The result grows very fast, and has no limit.
 *
 * @example
 * combinations(['a', 'b', 'c'], 2); // => [['a', 'b'], ['a', 'c'], ['b', 'c']]
 */
export function combinations<T>(items: Iterable<T>, size: number): T[][] {
  assertCount('combinations', size, 'size');

  const array = [...items];
  if (size > array.length) return [];
  let choices = [{ chosen: [] as T[], next: 0 }];
  for (let missing = size; missing > 0; missing--) {
    // Stop early enough to leave an item for each later place.
    const end = array.length - missing + 1;
    choices = choices.flatMap(({ chosen, next }) =>
      array.slice(next, end).map((item, offset) => ({ chosen: [...chosen, item], next: next + offset + 1 })),
    );
  }
  return choices.map(({ chosen }) => chosen);
}
