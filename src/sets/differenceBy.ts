import { assertIterable } from '../internal/checks/assertIterable';
import { isSized } from '../internal/fast/isSized';
import type { GetKey } from '../internal/names/GetKey';
import type { PropertyName } from '../internal/names/PropertyName';
import { readerOf } from '../internal/names/readerOf';
import { fastDifferenceBy } from './fast/difference';
import { assertTwoInputs } from './internal/assertTwoInputs';

/**
 * Drops the items of one input whose key the other input has.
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
export function differenceBy<T, U = T, P extends PropertyKey = keyof (T | U)>(
  a: Iterable<T>,
  b: Iterable<U>,
  name: PropertyName<T, P> & PropertyName<U, P>,
): T[];
export function differenceBy<T, U = T>(
  a: Iterable<T>,
  b: Iterable<U>,
  getKey: (item: T | U, index: number) => unknown,
): T[];
export function differenceBy<T, U = T>(
  a: Iterable<T>,
  b: Iterable<U>,
  getKey: GetKey<T | U> | PropertyName<T>,
): T[] {
  assertIterable('differenceBy', a, 'a');
  assertIterable('differenceBy', b, 'b');
  assertTwoInputs('differenceBy', getKey, 'pass [...b, ...c]');
  if (typeof getKey !== 'function') return differenceBy(a, b, readerOf('differenceBy', getKey));
  if (isSized(b)) return fastDifferenceBy(a, b, getKey);

  const unwanted = new Set([...b].map((item, index) => getKey(item, index)));
  const kept: T[] = [];
  let index = 0;
  for (const item of a) {
    if (!unwanted.has(getKey(item, index++))) kept.push(item);
  }
  return kept;
}
