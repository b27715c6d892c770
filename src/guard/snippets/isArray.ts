/**
 * Tells whether a value is an array: `Array.isArray`, with a type that takes a readonly array out of a union too, and
 * gives `unknown` items in place of `any`.
 *
 * @example
 * [[], 'oat', new Uint8Array(1), { length: 0 }].map(isArray); // => [true, false, false, false]
 */
export function isArray(value: unknown): value is readonly unknown[] {
  return Array.isArray(value);
}
