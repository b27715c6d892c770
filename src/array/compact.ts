import { assertIterable } from '../internal/checks/collections';
import { fastCompact } from './fast/byIndex';

/**
 * Drops the falsy items: `false`, `0`, `0n`, `''`, `NaN`, `null` and `undefined`.
 *
 * Where zero or the empty string is real data, use {@link filter} with a narrower test. O(n).
 *
 * @param items - The items to clean up.
 * @returns The truthy items, in order.
 * @keywords remove falsy, remove empty values, remove nulls, filter Boolean, sift, isTruthy
 * @example
 * compact(['button', false, '', 'active', null]); // => ['button', 'active']
 */
export function compact<T = any>(items: Iterable<T>): Exclude<T, false | 0 | 0n | '' | null | undefined>[];
export function compact(items: Iterable<unknown>): unknown[] {
  assertIterable('compact', items);
  if (Array.isArray(items)) return fastCompact(items);

  const kept: unknown[] = [];
  for (const item of items) {
    if (item) kept.push(item);
  }
  return kept;
}
