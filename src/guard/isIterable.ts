/**
 * Tells whether `for…of` can read a value, without reading any of it.
 *
 * A string is iterable. A plain object is not, and nor is a source that only `for await` can read.
 *
 * @param value - The value to test.
 * @returns Whether it has a `Symbol.iterator` method.
 * @keywords can loop over, is collection, is sequence, is spreadable
 * @example
 * [[], 'oat', new Set(), {}, null].map(isIterable); // => [true, true, true, false, false]
 */
export function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof (value as Partial<Iterable<unknown>> | null | undefined)?.[Symbol.iterator] === 'function';
}
