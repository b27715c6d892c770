import type { SourceReader } from '../../internal/async/readSource';
import type { AsyncSource } from '../../internal/async/types';

/** For reading a source of `hardenAll` by hand. It has no `return`, since `hardenAll` does the closing. */
export function iteratorOf<T>(source: AsyncSource<T>): AsyncIterator<T, void> {
  return { next: async () => (source as SourceReader<T>).next() };
}
