import { assertIterable } from '../internal/checks/collections';
import { assertFunction } from '../internal/checks/kinds';

/**
 * Transforms items until one gives a result.
 *
 * It saves computing the result a second time after {@link find}. Only `undefined` means "go on": `null`, `0` and
 * `false` are results. O(n).
 *
 * @param items - The items to try.
 * @param fn - Gives a result, or `undefined` to try the next item.
 * @returns The first result, or `undefined` when there is none.
 * @keywords first result, first defined, try each, firstNotNullOf, collectFirst
 * @example
 * findMap(['name=app', 'port=80'], (line) => line.match(/^port=(\d+)/)?.[1]); // => '80'
 */
export function findMap<T = any, R = unknown>(
  items: Iterable<T>,
  fn: (item: T, index: number) => R | undefined,
): R | undefined {
  assertIterable('findMap', items);
  assertFunction('findMap', fn);

  let index = 0;
  for (const item of items) {
    const result = fn(item, index++);
    if (result !== undefined) return result;
  }
  return undefined;
}
