import type { AsyncSource } from '../../internal/async/types';

export function hardenAll<R>(
  _caller: string,
  generate: (sources: readonly AsyncSource<unknown>[]) => AsyncGenerator<R, void>,
  sources: readonly AsyncSource<unknown>[],
): AsyncIterableIterator<R> {
  return generate(sources);
}
