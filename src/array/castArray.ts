/**
 * Turns "one value or an array of them" into an array.
 *
 * An array is copied. Anything else is wrapped, a string, a Set, `null` and `undefined` too. O(n).
 *
 * @param value - An array, or a single value.
 * @returns A new array.
 * @keywords ensure array, wrap in array, arrify, one or many, toArray
 * @example
 * castArray('admin'); // => ['admin']
 * castArray(['admin', 'editor']); // => ['admin', 'editor']
 */
export function castArray<T>(value: T | readonly T[]): T[];
export function castArray<T>(value: T): (T extends readonly (infer Item)[] ? Item : T)[];
export function castArray(value: unknown): unknown[] {
  return Array.isArray(value) ? [...value] : [value];
}
