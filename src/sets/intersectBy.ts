import { assertIterable } from '../internal/checks/collections';
import { readerOf } from '../internal/names/readers';
import { assertTwoInputs } from './internal/assertTwoInputs';
import { distinctKeys } from './internal/distinctKeys';
import type { SharedKey } from './internal/SharedKey';

/**
 * Finds the items of one input whose key the other input has too.
 *
 * `b` is read whole, and `a` only until every key of `b` has turned up. For a Date, or a key of several fields,
 * use {@link compositeKey}. O(n + m).
 *
 * @param a - The items to choose from.
 * @param b - The items whose keys are wanted. They may be of another type.
 * @param getKey - Gets an item and its index in its own input, or names a property of both.
 * @returns The first item of `a` for each shared key, in the order of `a`.
 * @keywords common records by id, in both lists by key, matching rows, overlap by field
 * @example
 * intersectBy([2.1, 1.2, 2.7], [2.3, 3.4], (n) => Math.floor(n)); // => [2.1]
 * intersectBy([{ id: 1, kg: 2 }, { id: 2, kg: 5 }], [{ id: 2 }], 'id'); // => [{ id: 2, kg: 5 }]
 */
export function intersectBy<T = any, U = T, P extends PropertyKey = keyof (T | U)>(
  a: Iterable<T>,
  b: Iterable<U>,
  getKey: SharedKey<T, U, P>,
): T[] {
  assertIterable('intersectBy', a, 'a');
  assertIterable('intersectBy', b, 'b');
  assertTwoInputs('intersectBy', getKey, 'call it again on the result');
  if (typeof getKey !== 'function') return intersectBy(a, b, readerOf('intersectBy', getKey));

  const unmatched = distinctKeys(b, getKey);
  if (unmatched.size === 0) return [];
  const shared: T[] = [];
  let index = 0;
  for (const item of a) {
    if (unmatched.delete(getKey(item, index++))) shared.push(item);
    if (unmatched.size === 0) break;
  }
  return shared;
}
