import { typeError } from '../../internal/errors/errors';
import { isObjectLike } from '../../internal/values/shapes';

/** `<` throws for these too, but does not say which argument it could not read. */
export function assertComparable(caller: string, value: unknown, name: string): void {
  if (typeof value === 'symbol' || (isObjectLike(value) && !('valueOf' in value))) {
    throw typeError(caller, `${name} must be a number, a bigint, a string or a Date`, value);
  }
}
