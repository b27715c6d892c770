import { explain } from './explain';

/** The error for a value of the wrong kind. */
export function typeError(caller: string, expected: string, value: unknown, advice?: string): TypeError {
  return new TypeError(explain(caller, expected, value, advice));
}
