import { describeValue } from '../errors/describeValue';
import { isDate } from '../values/isDate';

export const DATE_RANK = 2;
export const ARRAY_RANK = 4;
/** Values of this rank and above are missing: `NaN` or an invalid Date, then `null`, then `undefined`. */
export const MISSING_RANK = 5;

/** The place of a value's kind in the default order. A value that has no place throws. */
export function rankOf(caller: string, value: unknown): number {
  if (typeof value === 'number') return value === value ? 1 : MISSING_RANK;
  if (typeof value === 'string') return 3;
  if (typeof value === 'bigint') return 1;
  if (typeof value === 'boolean') return 0;
  if (value == null) return MISSING_RANK + (value === null ? 1 : 2);
  if (Array.isArray(value)) return ARRAY_RANK;
  if (isDate(value)) return Number.isNaN(+value) ? MISSING_RANK : DATE_RANK;
  throw new TypeError(`${caller}: cannot order ${describeValue(value)}; pass a key or a comparator`);
}
