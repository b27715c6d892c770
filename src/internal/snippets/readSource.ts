import type { AsyncSource } from '../async/types';

export function readSource<T>(_caller: string, source: AsyncSource<T>): AsyncGenerator<T, void> {
  return (async function* () {
    yield* source;
  })();
}
