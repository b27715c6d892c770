import type { AsyncSource } from '../internal/async/types';
import { assertTest } from '../internal/checks/kinds';
import { consume } from './internal/consume';

/**
 * Reads a source to its end, and counts the items without keeping them.
 *
 * O(n) time, O(1) memory.
 *
 * @param source - An async or sync iterable, or a `ReadableStream`.
 * @param test - Picks the items to count, and may be async. By default all count, falsy ones too.
 * @returns The number of items that passed.
 * @keywords length of a stream, number of lines, wc
 * @example
 * await asyncIter.count(['a', '', 'b']); // => 3
 * await asyncIter.count(['a', '', 'b'], async (line) => line !== ''); // => 2
 */
export function count<T = any>(
  source: AsyncSource<T>,
  test: (item: T, index: number) => unknown = () => true,
): Promise<number> {
  assertTest('asyncIter.count', test);

  return consume('asyncIter.count', countPassing, source, test);
}

async function countPassing<T>(
  source: AsyncSource<T>,
  test: (item: T, index: number) => unknown,
): Promise<number> {
  let passed = 0;
  let index = 0;
  for await (const item of source) {
    if (await test(item, index++)) passed++;
  }
  return passed;
}
