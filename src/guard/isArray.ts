/**
 * Tells whether a value is an array: `Array.isArray`, with a type that loses nothing.
 *
 * It takes a readonly array out of a union too, and the items of an unknown array are `unknown`. A typed array does
 * not count.
 *
 * @param value - The value to test.
 * @returns Whether it is an array, of any realm.
 * @keywords is list, is readonly array, is tuple, check type
 * @example
 * [[], 'oat', new Uint8Array(1), { length: 0 }].map(isArray); // => [true, false, false, false]
 */
export function isArray<T>(value: Iterable<T> | null | undefined): value is readonly T[];
export function isArray(value: unknown): value is readonly unknown[];
export function isArray(value: unknown): boolean {
  return Array.isArray(value);
}
