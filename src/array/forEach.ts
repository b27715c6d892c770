import { assertIterable } from '../internal/checks/collections';
import { assertFunction } from '../internal/checks/kinds';

/**
 * Calls a function with each item and its index.
 *
 * What the function returns is ignored: `false` does not stop the loop, and a promise is not awaited. It gets no
 * third argument and no `this`, and the items of a Map are its `[key, value]` pairs. O(n).
 *
 * @param items - The items to visit.
 * @param fn - The work to do for an item.
 * @keywords each, loop over, iterate, visit
 * @example
 * const log = [];
 * forEach(new Set(['a', 'b']), (letter, index) => log.push(`${index}: ${letter}`));
 * log; // => ['0: a', '1: b']
 */
export function forEach<T = any>(items: Iterable<T>, fn: (item: T, index: number) => unknown): void {
  assertIterable('forEach', items);
  assertFunction('forEach', fn);

  let index = 0;
  for (const item of items) fn(item, index++);
}
