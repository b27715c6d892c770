import type { AsyncSource } from './types';

export function isSource(value: unknown): value is AsyncSource<unknown> {
  const source = Object(value);
  return Boolean(source[Symbol.asyncIterator] ?? source[Symbol.iterator] ?? source.getReader);
}
