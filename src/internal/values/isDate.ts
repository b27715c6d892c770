import { kindOf } from './kindOf';

/** Unlike `instanceof`, this recognises a Date from another realm. */
export function isDate(value: unknown): value is Date {
  return kindOf(value) === 'Date';
}
