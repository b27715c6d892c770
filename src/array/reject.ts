import { assertFunction } from '../internal/checks/assertFunction';
import { assertIterable } from '../internal/checks/assertIterable';

/**
 * Leaves out the items that pass a test: the opposite of {@link filter}.
 *
 * A type guard removes its type from the result. O(n).
 *
 * @param items - The items to choose from.
 * @param test - A truthy result drops the item.
 * @returns The items that fail, in order.
 * @example
 * reject(['.git', 'src', '.env'], (name) => name.startsWith('.')); // => ['src']
 */
export function reject<T, S extends T>(
  items: Iterable<T>,
  test: (item: T, index: number) => item is S,
): Exclude<T, S>[];
export function reject<T>(items: Iterable<T>, test: (item: T, index: number) => unknown): T[];
export function reject<T>(items: Iterable<T>, test: (item: T, index: number) => unknown): T[] {
  assertIterable('reject', items);
  assertFunction('reject', test, 'test');
  const kept: T[] = [];
  let index = 0;
  for (const item of items) {
    if (!test(item, index++)) kept.push(item);
  }
  return kept;
}
