import { readSource } from '../../internal/async/readSource';
import type { AsyncSource } from '../../internal/async/types';
import { operate } from './operate';

/** `harden` for several sources. Those that were never reached are closed too. */
export function hardenAll<R>(
  caller: string,
  generate: (sources: readonly AsyncSource<unknown>[]) => AsyncGenerator<R, void>,
  sources: readonly AsyncSource<unknown>[],
): AsyncIterableIterator<R> {
  const readers = sources.map((source) => readSource(caller, source));
  return operate(readers, () => generate(readers));
}
