import { ignoreError } from '../../internal/async/errors';
import { readSource, type SourceReader } from '../../internal/async/readSource';
import type { AsyncSource } from '../../internal/async/types';
import { isThenable } from '../../internal/values/shapes';
import { isOpened } from './isOpened';
import { operate } from './operate';

type Expand<T> = (item: T, index: number) => unknown;

/**
 * `harden` for a generator that reads the sources which `fn` gives, one at a time. Each is closed with the outer one.
 */
export function hardenNested<T>(
  caller: string,
  generate: (source: AsyncSource<T>, fn: Expand<T>) => AsyncGenerator<unknown, void>,
  source: AsyncSource<T>,
  fn: Expand<T>,
): AsyncIterableIterator<unknown> {
  const outer = readSource(caller, source);
  let inner: SourceReader<unknown> | undefined;
  let closing: { reason: unknown } | undefined;

  const hold = (result: unknown): unknown => {
    if (!isOpened(result)) return result;
    inner = readSource(caller, result);
    // The reader may have left while the callback was at work.
    if (closing) inner.return(closing.reason).catch(ignoreError);
    return inner;
  };

  const expand: Expand<T> = (item, index) => {
    const result = fn(item, index);
    return isThenable(result) ? Promise.resolve(result).then(hold) : hold(result);
  };

  const closeInner = (reason: unknown): unknown => {
    closing = { reason };
    return inner?.return(reason);
  };

  return operate([{ return: closeInner }, outer], () => generate(outer, expand));
}
