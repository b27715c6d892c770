import type { AsyncSource } from '../../internal/async/types';
import type { GetKey } from '../../internal/names/GetKey';

export function hardenNested<T>(
  _caller: string,
  generate: (source: AsyncSource<T>, fn: GetKey<T>) => AsyncGenerator<unknown, void>,
  source: AsyncSource<T>,
  fn: GetKey<T>,
): AsyncIterableIterator<unknown> {
  return generate(source, fn);
}
