import { assertIterable } from '../internal/checks/collections';

/**
 * Gives the last item.
 *
 * For several items, use {@link takeRight}. O(1) for an array. Any other source is read to its end, in O(n) time
 * and with nothing kept.
 *
 * @param items - The items to look into.
 * @returns The last item, or `undefined` if there is none. For a tuple, the type is that of its last item.
 * @keywords final element, end of list, back, peek
 * @example
 * last(new Set(['a', 'b'])); // => 'b'
 * last([]); // => undefined
 */
export function last<T = any>(items: readonly [...unknown[], T]): T;
export function last<T = any>(items: Iterable<T>): T | undefined;
export function last(items: Iterable<unknown>): unknown {
  assertIterable('last', items);

  if (Array.isArray(items)) return items.at(-1);
  let latest: unknown;
  for (const item of items) latest = item;
  return latest;
}
