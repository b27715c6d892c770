import { typeError } from '../../internal/errors/errors';

/** Numbers and bigints cannot be mixed, so each value must have the type of the running total. */
export function assertLikeTotal(caller: string, value: unknown, total: number | bigint, index: number): void {
  if (typeof value !== typeof total) {
    throw typeError(caller, `the value at index ${index} must be a ${typeof total}`, value);
  }
}
