import { rankOf } from './rankOf';

/**
 * Refuses a value that the default order has no place for, even if it would never be compared.
 *
 * Call it when no comparator was given. Do not ask whether the given one is `compare`: a program can hold several
 * copies of that function, one for each way of importing it.
 */
export function assertOrderable(caller: string, values: Iterable<unknown>): void {
  for (const value of values) rankOf(caller, value);
}
