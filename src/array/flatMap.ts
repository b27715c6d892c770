import { assertFunction } from '../internal/checks/assertFunction';
import { assertIterable } from '../internal/checks/assertIterable';

/**
 * Turns each item into any number of results.
 *
 * As with `Array#flatMap`, a returned array is opened by one level, and anything else is one result, a string or
 * a Set too. O(n + the size of the result).
 *
 * @param items - The items to expand.
 * @param fn - Gives an item's results. Return `[]` for none.
 * @returns All the results, in order.
 * @example
 * flatMap(['to be', 'or not'], (line) => line.split(' ')); // => ['to', 'be', 'or', 'not']
 */
export function flatMap<T, R>(items: Iterable<T>, fn: (item: T, index: number) => R | readonly R[]): R[] {
  assertIterable('flatMap', items);
  assertFunction('flatMap', fn);
  const results: R[] = [];
  let index = 0;

  for (const item of items) {
    const result = fn(item, index++);
    if (Array.isArray(result)) for (const part of result) results.push(part);
    else results.push(result as R);
  }
  return results;
}
