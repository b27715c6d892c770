import { describeValue } from '../errors/describeValue';
import { typeError } from '../errors/errors';
import { isThenable } from '../values/shapes';
import type { AsyncSource } from './types';

export function isSource(value: unknown): value is AsyncSource<unknown> {
  const source = Object(value);
  return Boolean(source[Symbol.asyncIterator] ?? source[Symbol.iterator] ?? source.getReader);
}

export function assertSource(caller: string, value: unknown, name = 'source'): void {
  if (!isSource(value)) throw typeError(caller, `${name} must be iterable or a stream`, value, advise(value));
}

/** What to write for the values that hold a source without being one. */
function advise(value: unknown): string | undefined {
  const { body, stream } = Object(value);
  if (isThenable(value)) return 'await it first';
  if (describeValue(value) === 'a plain object') return 'pass values(object)';
  if (body?.getReader) return 'pass its body';
  if (typeof stream === 'function') return 'pass its stream()';
  return typeof value === 'function' ? 'call it first' : undefined;
}
