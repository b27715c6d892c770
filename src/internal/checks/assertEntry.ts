import { typeError } from '../errors/typeError';

/** Destructuring alone would take a string apart, and would not say whose callback forgot to return. */
export function assertEntry(caller: string, value: unknown): void {
  if (!Array.isArray(value)) throw typeError(caller, 'an entry must be a [key, value] pair', value);
}
