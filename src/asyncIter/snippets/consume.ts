import type { AsyncSource } from '../../internal/async/types';

export function consume<T, Rest extends unknown[], R>(
  _caller: string,
  read: (source: AsyncSource<T>, ...rest: Rest) => Promise<R>,
  source: AsyncSource<T>,
  ...rest: Rest
): Promise<R> {
  return read(source, ...rest);
}
