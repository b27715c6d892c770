import { assertIterable } from '../internal/checks/collections';
import { assertTest } from '../internal/checks/kinds';
import { assertInteger } from '../internal/checks/numbers';
import type { Narrowed } from '../internal/values/Narrowed';
import type { WideGuard } from '../internal/values/WideGuard';
import { fastFind } from './fast/forward';

/**
 * Finds the first item that passes a test.
 *
 * It reads no further, so the input may be endless. A type guard narrows the result. Where `undefined` can be an
 * item, {@link findIndex} tells it from no match. O(n).
 *
 * @param items - The items to search.
 * @param test - A truthy result ends the search.
 * @param from - The first index to try. A negative one counts from the end, so the input must be finite.
 * @returns The item, or `undefined` when none passes.
 * @keywords first match, search, detect, lookup by condition, first where
 * @example
 * find(new Set([3, 8, 12]), (n) => n % 2 === 0); // => 8
 * find([3, 8, 12], (n) => n % 2 === 0, 2); // => 12
 */
export function find<T = any, S extends T = T>(
  items: Iterable<T>,
  test: (item: NoInfer<T>, index: number) => item is S,
  from?: number,
): S | undefined;
export function find<T extends Wide, S extends Wide, Wide>(
  items: Iterable<T>,
  test: WideGuard<Wide, S>,
  from?: number,
): Narrowed<T, S> | undefined;
export function find<T = any>(
  items: Iterable<T>,
  test: (item: T, index: number) => unknown,
  from?: number,
): T | undefined;
export function find<T>(
  items: Iterable<T>,
  test: (item: T, index: number) => unknown,
  from = 0,
): T | undefined {
  assertIterable('find', items);
  assertTest('find', test);
  assertInteger('find', from, 'from');
  if (Array.isArray(items)) return fastFind(items, test, from);

  if (from < 0) {
    const array = [...items];
    return find(array, test, Math.max(array.length + from, 0));
  }
  let index = 0;
  for (const item of items) {
    if (index >= from && test(item, index)) return item;
    index++;
  }
  return undefined;
}
