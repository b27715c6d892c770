import type { AsyncSource } from '../../internal/async/types';

export function iteratorOf<T>(source: AsyncSource<T>): AsyncIterator<T, void> {
  return (async function* () {
    yield* source;
  })();
}
