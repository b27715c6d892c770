import type { AsyncSource } from '../internal/async/types';
import { assertNoOptions } from '../internal/checks/habits';
import { assertFunction } from '../internal/checks/kinds';
import { typeError } from '../internal/errors/errors';
import { consume } from './internal/consume';

/**
 * For the overload that types the items of an `any` source. Defaults on the last one would change `typeof reduce<T>`.
 * @snippet omit
 */
type AsyncReducer<T, R> = (result: R, item: T, index: number) => R | PromiseLike<R>;

/**
 * Folds a source into one value, an item at a time.
 *
 * Without `initial` it starts from the first item, and fails with a `TypeError` if there is none. To see the results
 * on the way, use {@link asyncIter.scan}. O(n) time, O(1) memory.
 *
 * @param source - An async or sync iterable, or a `ReadableStream`.
 * @param fn - Makes the next result from the last one and an item. It may be async.
 * @param initial - What the first call starts from, and the result for an empty source. `undefined` counts as one.
 * @returns The last result.
 * @example
 * await asyncIter.reduce(['oat', 'corn'], (total, grain) => total + grain.length, 0); // => 7
 */
export function reduce<T = any, R = T>(
  source: AsyncSource<T>,
  fn: AsyncReducer<T, R>,
  initial: R,
): Promise<R>;
export function reduce<T = any>(
  source: AsyncSource<T>,
  fn: (result: T, item: T, index: number) => T | PromiseLike<T>,
): Promise<T>;
export function reduce<T, R>(
  source: AsyncSource<T>,
  fn: (result: R, item: T, index: number) => R | PromiseLike<R>,
  initial: R,
): Promise<R>;
export function reduce<T>(
  source: AsyncSource<T>,
  fn: (result: T, item: T, index: number) => T | PromiseLike<T>,
  ...rest: [initial?: T]
): Promise<T> {
  assertFunction('asyncIter.reduce', fn);
  assertNoOptions('asyncIter.reduce', rest.at(1));

  return consume('asyncIter.reduce', foldItems, source, fn, rest);
}

async function foldItems<T>(
  source: AsyncSource<T>,
  fn: (result: T, item: T, index: number) => T | PromiseLike<T>,
  rest: [initial?: T],
): Promise<T> {
  let hasResult = rest.length > 0;
  let result = rest[0] as T;
  let index = 0;
  for await (const item of source) {
    result = hasResult ? await fn(result, item, index) : item;
    hasResult = true;
    index++;
  }
  if (!hasResult) throw typeError('asyncIter.reduce', 'an empty input needs an initial value', result);
  return result;
}
