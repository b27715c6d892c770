import { explain } from './explain';

/**
 * The error for a value of the wrong kind.
 * @snippet as new TypeError(`${caller}: ${expected}`)
 */
export function typeError(caller: string, expected: string, value: unknown, advice?: string): TypeError {
  return new TypeError(explain(caller, expected, value, advice));
}
