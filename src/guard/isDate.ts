import { kindOf } from '../internal/values/kindOf';

/**
 * Tells whether a value is a Date, even one from an iframe or a `vm` context, which `instanceof` misses.
 *
 * An invalid Date counts: `Number.isNaN(date.getTime())` finds those.
 *
 * @param value - The value to test.
 * @returns Whether it is a Date.
 * @keywords instanceof Date, is datetime, check type
 * @example
 * [new Date(0), new Date('soon'), '1970-01-01', 0].map(isDate); // => [true, true, false, false]
 */
export function isDate(value: unknown): value is Date {
  return value instanceof Date || kindOf(value) === 'Date';
}
