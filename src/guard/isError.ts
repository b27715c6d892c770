import { kindOf } from '../internal/values/kindOf';

/**
 * Tells whether a value is an Error of any class, even one from an iframe or a `vm` context.
 *
 * A `DOMException`, such as the reason of an abort, counts. An object that merely has a `message` does not.
 *
 * @param value - The value to test, such as what a `catch` has caught.
 * @returns Whether it is an Error.
 * @keywords is exception, instanceof Error, caught value, check type
 * @example
 * [new RangeError('late'), { name: 'Error', message: 'late' }].map(isError); // => [true, false]
 */
export function isError(value: unknown): value is Error {
  return value instanceof Error || ['Error', 'DOMException'].includes(kindOf(value));
}
