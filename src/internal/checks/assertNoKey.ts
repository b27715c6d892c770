import { typeError } from '../errors/typeError';

/** A function in second place is a key, which would be dropped in silence. A callback's index is no harm. */
export function assertNoKey(caller: string, second: unknown, advice: string): void {
  if (typeof second === 'function') throw typeError(caller, 'there must be no key function', second, advice);
}
