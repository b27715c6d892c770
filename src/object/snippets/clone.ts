/**
 * Copies one level of an array, an object, a Date, a Map or a Set. What the copy holds is shared with the original.
 *
 * An instance of a class keeps its prototype, but not its `#private` fields. Any other built-in, such as a RegExp or a
 * typed array, is given back as it is.
 *
 * @example
 * clone(new Map([['oat', 4]])); // => new Map([['oat', 4]])
 */
export function clone<T>(value: T): T {
  if (Array.isArray(value)) return [...value] as T;
  if (value instanceof Date) return new Date(value) as T;
  if (value instanceof Map) return new Map(value) as T;
  if (value instanceof Set) return new Set(value) as T;
  if (Object.prototype.toString.call(value) !== '[object Object]') return value;
  return Object.setPrototypeOf({ ...value }, Object.getPrototypeOf(value));
}
