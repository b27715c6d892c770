import { assertIterable } from '../internal/checks/collections';

/**
 * Gives the first item.
 *
 * It reads only that one, and then closes the source. For several items, use {@link take}. O(1).
 *
 * @param items - The items to look into.
 * @returns The first item, or `undefined` if there is none. For a tuple, the type is that of its first item.
 * @keywords first, first element, front
 * @example
 * head(new Set(['a', 'b'])); // => 'a'
 * head([]); // => undefined
 */
export function head<T = any>(items: readonly [T, ...unknown[]]): T;
export function head<T = any>(items: Iterable<T>): T | undefined;
export function head(items: Iterable<unknown>): unknown {
  assertIterable('head', items);

  const [first] = items;
  return first;
}
