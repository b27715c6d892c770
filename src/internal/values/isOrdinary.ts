import { kindOf } from './kindOf';

/** Whether a value is a plain object, or an instance of the caller's own class that claims to be nothing else. */
export function isOrdinary(value: unknown): value is object {
  if (Object.prototype.toString.call(value) !== '[object Object]') return false;
  return Object.getPrototypeOf(value) === Object.prototype || kindOf(value) === 'Object';
}
