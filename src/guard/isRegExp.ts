import { kindOf } from '../internal/values/kindOf';

/**
 * Tells whether a value is a regular expression, even one from an iframe or a `vm` context.
 *
 * @param value - The value to test.
 * @returns Whether it is a RegExp. The text of a pattern is not.
 * @keywords is regex, is regular expression, is pattern, instanceof RegExp
 * @example
 * [/oat/, '/oat/'].map(isRegExp); // => [true, false]
 */
export function isRegExp(value: unknown): value is RegExp {
  return value instanceof RegExp || kindOf(value) === 'RegExp';
}
