import { adviceForAsync } from '../errors/adviceForAsync';
import { typeError } from '../errors/typeError';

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
