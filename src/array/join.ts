import { asArray } from '../internal/iteration/asArray';

/**
 * Writes items as one string, like `Array#join` for any iterable.
 *
 * As there, `null` and `undefined` become empty text. O(n).
 *
 * @param items - The items to write.
 * @param separator - The text between every two items.
 * @returns The text, which is empty for no items.
 * @example
 * join(new Set(['a', 'b', 'c']), ' / '); // => 'a / b / c'
 * join([1, null, 3]); // => '1,,3'
 */
export function join(items: Iterable<unknown>, separator = ','): string {
  return asArray('join', items).join(separator);
}
