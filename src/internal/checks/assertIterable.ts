import { describeValue } from '../errors/describeValue';
import { typeError } from '../errors/typeError';
import { isThenable } from '../values/isThenable';

/**
 * `twin` is the function that does the caller's job on a plain object, where there is one.
 * @snippet omit
 */
export function assertIterable(caller: string, value: unknown, name = 'items', twin?: string): void {
  if (typeof (value as Partial<Iterable<unknown>> | null)?.[Symbol.iterator] === 'function') return;
  throw typeError(caller, `${name} must be iterable`, value, adviceFor(value, twin));
}

function adviceFor(value: unknown, twin: string | undefined): string | undefined {
  if (isThenable(value)) return 'await it first';
  if (Symbol.asyncIterator in Object(value)) return 'use asyncIter, or await asyncIter.toArray(source)';
  if (describeValue(value) !== 'a plain object') return undefined;
  return twin ? `use ${twin}, or pass values(object)` : 'pass values(object)';
}
