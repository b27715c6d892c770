import { assertIterable } from '../internal/checks/collections';
import { assertFunction } from '../internal/checks/kinds';
import { typeError } from '../internal/errors/errors';
import type { Reducer } from './internal/Reducer';

/**
 * Folds items into one value from right to left, like `Array#reduceRight` for any iterable.
 *
 * Without an initial value it starts from the last item, and throws a `TypeError` if there is none. O(n).
 *
 * @param items - The items to fold. They are all read before the first call.
 * @param fn - Gets the result so far, an item and its index from the front, and gives the next result.
 * @param initial - The result to start from. An explicit `undefined` counts as one.
 * @returns The last result.
 * @keywords fold right, foldr, accumulate from the end
 * @example
 * reduceRight(['a', 'b'], (inner, key) => ({ [key]: inner }), 1); // => { a: { b: 1 } }
 */
export function reduceRight<T = any, R = T>(items: Iterable<T>, fn: Reducer<T, R>, initial: R): R;
export function reduceRight<T = any>(items: Iterable<T>, fn: (result: T, item: T, index: number) => T): T;
export function reduceRight<T, R>(
  items: Iterable<T>,
  fn: (result: R, item: T, index: number) => R,
  initial: R,
): R;
export function reduceRight<T>(
  items: Iterable<T>,
  fn: (result: T, item: T, index: number) => T,
  initial?: T,
): T {
  assertIterable('reduceRight', items);
  assertFunction('reduceRight', fn);

  const array = [...items];
  if (arguments.length > 2) array.push(initial as T);
  if (array.length === 0) throw typeError('reduceRight', 'an empty input needs an initial value', initial);
  return array.reduceRight((result, item, index) => fn(result, item, index));
}
