import { typeError } from '../../internal/errors/typeError';

/** `<` throws for a symbol, and compares an object that stands for no number or string as meaningless text. */
export function assertComparable(caller: string, value: unknown, name: string): void {
  if (
    typeof value === 'symbol' ||
    (typeof value === 'object' && value && (value.valueOf?.() ?? value) === value)
  ) {
    throw typeError(caller, `${name} must be a number, a bigint, a string or a Date`, value);
  }
}
