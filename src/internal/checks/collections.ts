// Checks of the data that a function is given.
import { describeValue } from '../errors/describeValue';
import { adviceForAsync, typeError } from '../errors/errors';

export function assertArray(caller: string, value: unknown, name = 'array'): void {
  if (!Array.isArray(value))
    throw typeError(caller, `${name} must be an array`, value, adviceForAsync(value));
}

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

/** Checks the inputs of a function that joins them, where lodash and `Array#concat` also take single items. */
export function assertInputs(caller: string, inputs: readonly unknown[]): void {
  for (const input of inputs) {
    if (typeof (input as Partial<Iterable<unknown>> | null)?.[Symbol.iterator] !== 'function') {
      throw typeError(
        caller,
        'each input must be iterable',
        input,
        adviceForAsync(input) ?? 'put a single item in an array',
      );
    }
  }
}

/** Destructuring alone would take a string apart, and would not say whose callback forgot to return. */
export function assertEntry(caller: string, value: unknown): void {
  if (!Array.isArray(value)) throw typeError(caller, 'an entry must be a [key, value] pair', value);
}
