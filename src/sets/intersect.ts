import { assertIterable } from '../internal/checks/collections';
import { isSized } from '../internal/fast/sized';
import { hasCallbackArguments } from '../internal/names/callbackArguments';
import { fastIntersect } from './fast/intersect';

/**
 * Finds the values that every input has.
 *
 * The last input is read whole, and each earlier one only until all the candidates have turned up in it. To keep
 * the first input's repeats, use {@link retain}. A Map gives its entries, which never match: pass `map.keys()`,
 * or use {@link maps.intersect}. O(n) in the total number of items.
 *
 * @param iterables - The inputs. The first one sets the order.
 * @returns Each shared value once, as the first input has it, and `[]` for no inputs.
 * @keywords common elements, in both arrays, overlap, shared values, intersection
 * @example
 * intersect([4, 2, 1, 2], [1, 2, 3], new Set([2, 1])); // => [2, 1]
 */
export function intersect<T = any>(...iterables: Iterable<T>[]): T[] {
  if (hasCallbackArguments(iterables)) return intersect(...iterables.slice(0, -2));
  for (const items of iterables) assertIterable('intersect', items, 'each input');
  if (iterables.length > 1 && iterables.some(isSized)) return fastIntersect(iterables);

  if (iterables.length === 0) return [];
  const [last, ...earlier] = [...iterables].reverse();
  let shared = [...last!];
  // A lone input is intersected with itself, which drops its repeats.
  for (const items of earlier.length > 0 ? earlier : [shared]) {
    if (shared.length === 0) break;
    const unmatched = new Set(shared);
    shared = [];
    for (const item of items) {
      if (unmatched.delete(item)) shared.push(item);
      if (unmatched.size === 0) break;
    }
  }
  return shared;
}
