import { adviceForAsync } from '../errors/adviceForAsync';
import { describeValue } from '../errors/describeValue';
import { typeError } from '../errors/typeError';

/** `forObjects` is what to write for a plain object. */
export function assertIterable(
  caller: string,
  value: unknown,
  name = 'items',
  forObjects = 'pass values(object)',
): void {
  if (typeof (value as Partial<Iterable<unknown>> | null)?.[Symbol.iterator] === 'function') return;
  const advice =
    adviceForAsync(value) ?? (describeValue(value) === 'a plain object' ? forObjects : undefined);
  throw typeError(caller, `${name} must be iterable`, value, advice);
}
