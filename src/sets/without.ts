import { assertIterable } from '../internal/checks/collections';
import { dropCallbackArguments } from '../internal/names/callbackArguments';
import { fastWithout } from './fast/difference';

/**
 * Drops every copy of the values that you name.
 *
 * An array among the values is one value. When the values are already in a collection, pass that to
 * {@link difference}. O(n + m).
 *
 * @param items - The items to thin out.
 * @param values - The values to remove.
 * @returns The remaining items in their order, repeats included.
 * @keywords remove a value from an array, exclude values, delete item, pull, all except
 * @example
 * without([1, NaN, 2, 1, 3, 3], 1, NaN); // => [2, 3, 3]
 */
export function without<T = any>(items: Iterable<T>, ...values: readonly T[]): T[] {
  assertIterable('without', items);
  dropCallbackArguments(items, values);
  if (Array.isArray(items)) return fastWithout(items, values);

  const unwanted = new Set(values);
  const kept: T[] = [];
  for (const item of items) {
    if (!unwanted.has(item)) kept.push(item);
  }
  return kept;
}
