import { typeError } from '../errors/errors';
import { isTemporal, TEMPORAL_RANK } from './temporal';

/** Values of this rank and above are missing: `NaN` or an invalid Date, then `null`, then `undefined`. */
export const MISSING_RANK = 6;

/** The place of a value's kind in the order: booleans, numbers, Dates, strings, arrays. Other values throw. */
export function rankOf(caller: string, value: unknown): number {
  if (typeof value === 'boolean') return 0;
  if (typeof value === 'number' || typeof value === 'bigint') return Number.isNaN(value) ? MISSING_RANK : 1;
  if (typeof value === 'string') return 3;
  if (Array.isArray(value)) return 4;
  if (value == null) return MISSING_RANK + (value === null ? 1 : 2);
  if (isTemporal(value)) return TEMPORAL_RANK;

  const number: unknown = typeof value.valueOf === 'function' ? value.valueOf() : value;
  const isDate = Object.prototype.toString.call(value) === '[object Date]';
  if (Number.isNaN(number)) return MISSING_RANK;
  if (typeof number === 'number' || typeof number === 'bigint') return isDate ? 2 : 1;
  throw typeError(caller, 'a value must have an order', value, 'pass a key or a comparator');
}
