import type { AsyncSource } from '../internal/async/types';
import { assertNoOptions } from '../internal/checks/habits';
import { assertTest } from '../internal/checks/kinds';
import { consume } from './internal/consume';

/**
 * Tells whether all the items pass a test.
 *
 * The test is required, where the flat {@link every} can do without one. It stops, and closes the source, at the
 * first item that fails. O(n).
 *
 * @param source - An async or sync iterable, or a `ReadableStream`.
 * @param test - It may be async.
 * @returns Whether no item failed: `true` for an empty source.
 * @example
 * await asyncIter.every([200, 404, 200], async (status) => status < 400); // => false
 */
export function every<T = any>(
  source: AsyncSource<T>,
  test: (item: T, index: number) => unknown,
): Promise<boolean>;
export function every<T>(
  source: AsyncSource<T>,
  test: (item: T, index: number) => unknown,
  options?: unknown,
): Promise<boolean> {
  assertTest('asyncIter.every', test);
  assertNoOptions('asyncIter.every', options);

  return consume('asyncIter.every', allPass, source, test);
}

async function allPass<T>(
  source: AsyncSource<T>,
  test: (item: T, index: number) => unknown,
): Promise<boolean> {
  let index = 0;
  for await (const item of source) {
    if (!(await test(item, index++))) return false;
  }
  return true;
}
