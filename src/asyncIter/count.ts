import { assertFunction } from '../internal/checks/assertFunction';
import type { AsyncSource } from '../internal/async/types';
import { readSource } from '../internal/async/readSource';

/**
 * Reads a source to its end, and counts the items without keeping them.
 *
 * O(n) time, O(1) memory.
 *
 * @param source - An async or sync iterable, or a `ReadableStream`.
 * @param test - Picks the items to count, and may be async. By default all count, falsy ones too.
 * @returns The number of items that passed.
 * @example
 * await asyncIter.count(['a', '', 'b']); // => 3
 * await asyncIter.count(['a', '', 'b'], async (line) => line !== ''); // => 2
 */
export function count<T>(
  source: AsyncSource<T>,
  test: (item: T, index: number) => unknown = () => true,
): Promise<number> {
  const items = readSource('asyncIter.count', source);
  assertFunction('asyncIter.count', test, 'test');
  return (async () => {
    let passed = 0;
    let index = 0;
    for await (const item of items) if (await test(item, index++)) passed++;
    return passed;
  })();
}
