import { assertIterable } from '../internal/checks/collections';
import { readerOf } from '../internal/names/readers';
import { assertTwoInputs } from './internal/assertTwoInputs';
import type { SharedKey } from './internal/SharedKey';

/**
 * Joins two inputs, keeping one item for each key.
 *
 * The first item with a key wins, so put the input that should take precedence first. For a Date, or a key
 * of several fields, use {@link compositeKey}. O(n + m).
 *
 * @param a - The items that win a clash.
 * @param b - The items that fill the gaps.
 * @param getKey - Gets an item and its index in its own input, or names a property of both.
 * @returns What is kept of `a`, then what is kept of `b`.
 * @keywords merge lists by id, combine without duplicate keys, add missing records
 * @example
 * unionBy(['Rye'], ['oat', 'RYE'], (grain) => grain.toLowerCase()); // => ['Rye', 'oat']
 * unionBy([{ id: 1, kg: 2 }], [{ id: 1, kg: 5 }, { id: 2, kg: 3 }], 'id'); // => [{ id: 1, kg: 2 }, { id: 2, kg: 3 }]
 */
export function unionBy<T = any, U = T, P extends PropertyKey = keyof (T | U)>(
  a: Iterable<T>,
  b: Iterable<U>,
  getKey: SharedKey<T, U, P>,
): (T | U)[] {
  assertIterable('unionBy', a, 'a');
  assertIterable('unionBy', b, 'b');
  assertTwoInputs('unionBy', getKey, 'pass [...b, ...c]');
  if (typeof getKey !== 'function') return unionBy(a, b, readerOf('unionBy', getKey));

  const firsts = new Map<unknown, T | U>();
  for (const items of [a, b]) {
    let index = 0;
    for (const item of items) {
      const key = getKey(item, index++);
      if (!firsts.has(key)) firsts.set(key, item);
    }
  }
  return [...firsts.values()];
}
