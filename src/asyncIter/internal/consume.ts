import { readSource } from '../../internal/async/readSource';
import type { AsyncSource } from '../../internal/async/types';

/** Runs a plain `for await` loop over any kind of source. A bad source throws at the call. */
export function consume<T, Rest extends unknown[], R>(
  caller: string,
  read: (source: AsyncSource<T>, ...rest: Rest) => Promise<R>,
  source: AsyncSource<T>,
  ...rest: Rest
): Promise<R> {
  return read(readSource(caller, source), ...rest);
}
