import { assertIterable } from '../internal/checks/collections';
import { assertTest } from '../internal/checks/kinds';
import { assertCount } from '../internal/checks/numbers';
import type { Narrowed } from '../internal/values/Narrowed';
import type { WideGuard } from '../internal/values/WideGuard';

/**
 * Finds the first few items that pass a test.
 *
 * Unlike a filter and a slice, it stops reading at the last match that it needs. A type guard narrows the result.
 * O(n).
 *
 * @param items - The items to search.
 * @param test - A truthy result keeps the item.
 * @param limit - How many to find at most: an integer of at least 0, or `Infinity`.
 * @returns The matches, in order.
 * @keywords first n matches, filter with limit, filter and take, autocomplete
 * @example
 * findMany(['rye', 'oat', 'rice', 'ragi'], (grain) => grain.startsWith('r'), 2); // => ['rye', 'rice']
 */
export function findMany<T = any, S extends T = T>(
  items: Iterable<T>,
  test: (item: NoInfer<T>, index: number) => item is S,
  limit: number,
): S[];
export function findMany<T extends Wide, S extends Wide, Wide>(
  items: Iterable<T>,
  test: WideGuard<Wide, S>,
  limit: number,
): Narrowed<T, S>[];
export function findMany<T = any>(
  items: Iterable<T>,
  test: (item: T, index: number) => unknown,
  limit: number,
): T[];
export function findMany<T>(
  items: Iterable<T>,
  test: (item: T, index: number) => unknown,
  limit: number,
): T[] {
  assertIterable('findMany', items);
  assertTest('findMany', test);
  assertCount('findMany', limit, 'limit');

  const found: T[] = [];
  if (limit === 0) return found;
  let index = 0;
  for (const item of items) {
    if (test(item, index++)) found.push(item);
    if (found.length === limit) break;
  }
  return found;
}
