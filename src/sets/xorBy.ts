import { assertIterable } from '../internal/checks/collections';
import { readerOf } from '../internal/names/readers';
import { assertTwoInputs } from './internal/assertTwoInputs';
import { firstByKey } from './internal/firstByKey';
import type { SharedKey } from './internal/SharedKey';

/**
 * Finds the items whose key only one of two inputs has.
 *
 * To learn which side each came from, use {@link diffBy}. For a Date, or a key of several fields, use
 * {@link compositeKey}. O(n + m).
 *
 * @param a - The input whose items come first.
 * @param b - The other input.
 * @param getKey - Gets an item and its index in its own input, or names a property of both.
 * @returns The first item for each such key.
 * @keywords symmetric difference by key, records in only one list, toggle by id, unmatched rows
 * @example
 * xorBy([1.2, 2.1, 1.7], [2.3, 3.4], (n) => Math.floor(n)); // => [1.2, 3.4]
 * xorBy([{ id: 1 }, { id: 2 }], [{ id: 2 }, { id: 3 }], 'id'); // => [{ id: 1 }, { id: 3 }]
 */
export function xorBy<T = any, U = T, P extends PropertyKey = keyof (T | U)>(
  a: Iterable<T>,
  b: Iterable<U>,
  getKey: SharedKey<T, U, P>,
): (T | U)[] {
  assertIterable('xorBy', a, 'a');
  assertIterable('xorBy', b, 'b');
  assertTwoInputs('xorBy', getKey, 'use xor on the keys');
  if (typeof getKey !== 'function') return xorBy(a, b, readerOf('xorBy', getKey));

  const inA = firstByKey(a, getKey);
  const inB = firstByKey(b, getKey);
  const kept: (T | U)[] = [];
  for (const [key, item] of inA) if (!inB.has(key)) kept.push(item);
  for (const [key, item] of inB) if (!inA.has(key)) kept.push(item);
  return kept;
}
