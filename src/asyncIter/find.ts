import type { AsyncSource } from '../internal/async/types';
import { assertNoOptions, assertNoStart } from '../internal/checks/habits';
import { assertTest } from '../internal/checks/kinds';
import type { Narrowed } from '../internal/values/Narrowed';
import type { WideGuard } from '../internal/values/WideGuard';
import { consume } from './internal/consume';

/**
 * Reads up to the first item that passes a test, and closes the source there.
 *
 * Unlike the flat {@link find}, it takes no index to start from: skip items with {@link asyncIter.drop}. The tests
 * run one at a time. To run several, take the first item of {@link asyncIter.filter}. O(n).
 *
 * @param source - An async or sync iterable, or a `ReadableStream`.
 * @param test - It may be async. A type guard narrows the result.
 * @returns The item, or `undefined` if none passes.
 * @example
 * await asyncIter.find([3, 8, 12], async (n) => n > 5); // => 8
 */
export function find<T = any, S extends T = T>(
  source: AsyncSource<T>,
  test: (item: NoInfer<T>, index: number) => item is S,
): Promise<S | undefined>;
export function find<T extends Wide, S extends Wide, Wide>(
  source: AsyncSource<T>,
  test: WideGuard<Wide, S>,
): Promise<Narrowed<T, S> | undefined>;
export function find<T = any>(
  source: AsyncSource<T>,
  test: (item: T, index: number) => unknown,
): Promise<T | undefined>;
export function find<T>(
  source: AsyncSource<T>,
  test: (item: T, index: number) => unknown,
  extra?: unknown,
): Promise<T | undefined> {
  assertTest('asyncIter.find', test);
  assertNoOptions('asyncIter.find', extra);
  assertNoStart('asyncIter.find', extra);

  return consume('asyncIter.find', firstPassing, source, test);
}

async function firstPassing<T>(
  source: AsyncSource<T>,
  test: (item: T, index: number) => unknown,
): Promise<T | undefined> {
  let index = 0;
  for await (const item of source) {
    if (await test(item, index++)) return item;
  }
  return undefined;
}
