import { assertFunction } from '../../internal/checks/assertFunction';
import type { AsyncSource } from '../../internal/async/types';
import { readSource } from '../../internal/async/readSource';

/** Reads up to the first item for which the truthiness of `test` is `wanted`, and gives it in a box. */
export function findMatch<T>(
  caller: string,
  source: AsyncSource<T>,
  test: (item: T, index: number) => unknown,
  wanted: boolean,
): Promise<[T] | undefined> {
  const items = readSource(caller, source);
  assertFunction(caller, test, 'test');
  return (async () => {
    let index = 0;
    for await (const item of items) if (!!(await test(item, index++)) === wanted) return [item];
  })();
}
