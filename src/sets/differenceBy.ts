import { assertIterable } from '../internal/checks/collections';
import { readerOf } from '../internal/names/readers';
import { assertTwoInputs } from './internal/assertTwoInputs';
import { distinctKeys } from './internal/distinctKeys';
import type { SharedKey } from './internal/SharedKey';

/**
 * Drops the items of one input whose key the other input has. For what was added, removed and kept between two
 * versions, use {@link diffBy}.
 *
 * Items of `a` that share a key stay or go together. For a Date, or a key of several fields, use
 * {@link compositeKey}. O(n + m).
 *
 * @param a - The items to thin out.
 * @param b - The items whose keys are unwanted. They may be of another type.
 * @param getKey - Gets an item and its index in its own input, or names a property of both.
 * @returns The remaining items of `a`, in their order.
 * @keywords exclude by id, records missing from the other list, subtract by key, except by
 * @example
 * differenceBy([1.2, 2.1, 1.7], [2.3, 3.4], (n) => Math.floor(n)); // => [1.2, 1.7]
 * differenceBy([{ id: 1, kg: 2 }, { id: 2, kg: 5 }], [{ id: 2 }], 'id'); // => [{ id: 1, kg: 2 }]
 */
export function differenceBy<T = any, U = T, P extends PropertyKey = keyof (T | U)>(
  a: Iterable<T>,
  b: Iterable<U>,
  getKey: SharedKey<T, U, P>,
): T[] {
  assertIterable('differenceBy', a, 'a');
  assertIterable('differenceBy', b, 'b');
  assertTwoInputs('differenceBy', getKey, 'pass [...b, ...c]');
  if (typeof getKey !== 'function') return differenceBy(a, b, readerOf('differenceBy', getKey));

  const unwanted = distinctKeys(b, getKey);
  const kept: T[] = [];
  let index = 0;
  for (const item of a) {
    if (!unwanted.has(getKey(item, index++))) kept.push(item);
  }
  return kept;
}
