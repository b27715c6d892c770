import type { AsyncSource } from '../internal/async/types';
import { assertNoOptions } from '../internal/checks/habits';
import { assertTest } from '../internal/checks/kinds';
import { consume } from './internal/consume';

/**
 * Tells whether at least one item passes a test.
 *
 * The test is required, where the flat {@link some} can do without one. It stops, and closes the source, at the first
 * item that passes. O(n).
 *
 * @param source - An async or sync iterable, or a `ReadableStream`.
 * @param test - It may be async.
 * @returns Whether an item passed: `false` for an empty source.
 * @example
 * await asyncIter.some([200, 404, 200], async (status) => status >= 400); // => true
 */
export function some<T = any>(
  source: AsyncSource<T>,
  test: (item: T, index: number) => unknown,
): Promise<boolean>;
export function some<T>(
  source: AsyncSource<T>,
  test: (item: T, index: number) => unknown,
  options?: unknown,
): Promise<boolean> {
  assertTest('asyncIter.some', test);
  assertNoOptions('asyncIter.some', options);

  return consume('asyncIter.some', onePasses, source, test);
}

async function onePasses<T>(
  source: AsyncSource<T>,
  test: (item: T, index: number) => unknown,
): Promise<boolean> {
  let index = 0;
  for await (const item of source) {
    if (await test(item, index++)) return true;
  }
  return false;
}
