import { assertIterable } from '../internal/checks/collections';
import { assertString } from '../internal/checks/kinds';
import { isCallbackArray } from '../internal/names/callbackArguments';

/**
 * Writes items as one string, like `Array#join` for any iterable.
 *
 * As there, `null` and `undefined` become empty text. O(n).
 *
 * @param items - The items to write.
 * @param separator - The text between every two items. The {@link map} of Sheaves would pass its index here, so
 * wrap the call.
 * @returns The text, which is empty for no items.
 * @keywords implode, array to string, comma separated, strings.Join
 * @example
 * join(new Set(['a', 'b', 'c']), ' / '); // => 'a / b / c'
 * join([1, null, 3]); // => '1,,3'
 */
export function join(items: Iterable<unknown>, separator?: string): string;
export function join(items: Iterable<unknown>, separator = ',', mapped?: unknown): string {
  if (isCallbackArray(mapped)) return join(items);
  assertIterable('join', items);
  if (typeof separator !== 'number') assertString('join', separator, 'separator');

  return (Array.isArray(items) ? items : [...items]).join(separator);
}
