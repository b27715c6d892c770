import { describeValue } from '../errors/describeValue';
import { typeError } from '../errors/typeError';

/**
 * `twin` is the function that does the caller's job on a plain object, where there is one.
 * @snippet omit
 */
export function assertIterable(caller: string, value: unknown, name = 'items', twin?: string): void {
  if (typeof (value as Partial<Iterable<unknown>> | null)?.[Symbol.iterator] === 'function') return;
  const advice = `${twin ? `use ${twin}, or ` : ''}pass values(object)`;
  const isRecord = describeValue(value) === 'a plain object';
  throw typeError(caller, `${name} must be iterable`, value, isRecord ? advice : undefined);
}
