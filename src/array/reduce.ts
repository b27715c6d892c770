import { assertIterable } from '../internal/checks/collections';
import { assertFunction } from '../internal/checks/kinds';
import { typeError } from '../internal/errors/errors';
import type { Reducer } from './internal/Reducer';

/**
 * Folds items into one value from left to right, like `Array#reduce` for any iterable.
 *
 * Without an initial value it starts from the first item, and throws a `TypeError` if there is none. To keep the
 * steps along the way, use {@link scan}. O(n).
 *
 * @param items - The items to fold.
 * @param fn - Gets the result so far, an item and its index, and gives the next result.
 * @param initial - The result to start from. An explicit `undefined` counts as one.
 * @returns The last result.
 * @keywords fold, accumulate, aggregate, inject, foldl
 * @example
 * reduce(new Set([1, 2, 3]), (total, n) => total + n); // => 6
 * reduce('abc', (text, letter) => letter + text, '!'); // => 'cba!'
 */
export function reduce<T = any, R = T>(items: Iterable<T>, fn: Reducer<T, R>, initial: R): R;
export function reduce<T = any>(items: Iterable<T>, fn: (result: T, item: T, index: number) => T): T;
export function reduce<T, R>(items: Iterable<T>, fn: (result: R, item: T, index: number) => R, initial: R): R;
export function reduce<T>(items: Iterable<T>, fn: (result: T, item: T, index: number) => T, initial?: T): T {
  assertIterable('reduce', items);
  assertFunction('reduce', fn);

  let hasResult = arguments.length > 2;
  let result = initial as T;
  let index = 0;
  for (const item of items) {
    result = hasResult ? fn(result, item, index) : item;
    hasResult = true;
    index++;
  }
  if (!hasResult) throw typeError('reduce', 'an empty input needs an initial value', initial);
  return result;
}
