import type { AsyncSource } from '../../internal/async/types';

export function harden<T, Rest extends unknown[], R>(
  _caller: string,
  generate: (source: AsyncSource<T>, ...rest: Rest) => AsyncGenerator<R, void>,
  source: AsyncSource<T>,
  ...rest: Rest
): AsyncIterableIterator<R> {
  return generate(source, ...rest);
}
