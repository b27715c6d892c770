import { readSource } from '../../internal/async/readSource';
import type { AsyncSource } from '../../internal/async/types';
import { operate } from './operate';

/** Runs a plain async generator over any kind of source, and closes that source at once however the reading ends. */
export function harden<T, Rest extends unknown[], R>(
  caller: string,
  generate: (source: AsyncSource<T>, ...rest: Rest) => AsyncGenerator<R, void>,
  source: AsyncSource<T>,
  ...rest: Rest
): AsyncIterableIterator<R> {
  const items = readSource(caller, source);
  return operate([items], () => generate(items, ...rest));
}
