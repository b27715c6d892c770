import { watchNodeStream } from '../internal/async/nodeStreams';
import { assertSource } from '../internal/async/sources';
import type { AsyncSource } from '../internal/async/types';
import { LazyAsyncChain } from './internal/LazyAsyncChain';

export type { AsyncIterOptions } from '../internal/async/types';
export type { LazyAsyncChain } from './internal/LazyAsyncChain';

/**
 * Starts a chain of async steps that runs only when it is read.
 *
 * It has the steps and terminals of {@link lazy}, done by the functions of `asyncIter`: callbacks may be async, and
 * `map`, `filter`, `filterMap` and `forEach` take the options of {@link asyncIter.map}. A slow reader holds the source
 * back, and every way out closes it. The chain can be read again if its source can. O(1) per item and step.
 *
 * @param source - An async or sync iterable, or a `ReadableStream`.
 * @returns A chain with no steps yet.
 * @keywords async chain, stream pipeline, process a large file, ETL, async iterator helpers
 * @example
 * const squares = lazyAsync([1, 2, 3, 4, 5]).map(async (n) => n * n, { concurrency: 2 });
 * await squares.filter((n) => n > 1).chunk(3).toArray(); // => [[4, 9, 16], [25]]
 */
export function lazyAsync<T = any>(source: AsyncSource<T>): LazyAsyncChain<T> {
  assertSource('lazyAsync', source);
  watchNodeStream(source);

  return new LazyAsyncChain(() => source);
}
