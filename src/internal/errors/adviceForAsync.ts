import { isThenable } from '../values/isThenable';

/** What to write where a collection was expected, if what came is one that has yet to arrive. */
export function adviceForAsync(value: unknown): string | undefined {
  if (isThenable(value)) return 'await it first';
  if (Symbol.asyncIterator in Object(value)) return 'use asyncIter, or await asyncIter.toArray(source)';
  return undefined;
}
