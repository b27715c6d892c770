import { explain } from './explain';

/** The error for a bad size, count, step or index. */
export function rangeError(caller: string, expected: string, value: unknown, advice?: string): RangeError {
  return new RangeError(explain(caller, expected, value, advice));
}
