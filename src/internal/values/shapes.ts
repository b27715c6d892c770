// Quick tests of how a value looks. kindOf says what it is.

/** Whether a value can hold data: any object but `null` and functions. */
export function isObjectLike(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

/** Whether a value is an object as a literal, `JSON.parse` or `Object.create(null)` makes it, in any realm. */
export function isPlain(value: unknown): value is Record<PropertyKey, unknown> {
  if (!isObjectLike(value) || Array.isArray(value)) return false;
  if (Object.prototype.toString.call(value) !== '[object Object]') return false;
  const prototype = Object.getPrototypeOf(value);
  if (prototype === null) return !isRawJson(value);
  return prototype === Object.prototype || Object.hasOwn(prototype, 'isPrototypeOf');
}

/** What a Map and a map container share. `peek` is `get` without the reordering that an `LruMap` does. */
interface Lookup {
  has(key: unknown): boolean;
  get(key: unknown): unknown;
  peek?(key: unknown): unknown;
}

/** Whether a value is a Map of any realm, or a container that acts as one. */
export function isMapLike(value: unknown): value is Lookup {
  const map = value as Partial<Map<unknown, unknown>> | null | undefined;
  return typeof map?.get === 'function' && typeof map.has === 'function' && typeof map.size === 'number';
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null)?.then === 'function';
}

/** Whether a value is a module namespace or `process.env`: a bag of names, though not a plain object. */
export function isNamespace(value: object): boolean {
  const { process } = globalThis as { process?: { env?: object } };
  return value === process?.env || Object.prototype.toString.call(value) === '[object Module]';
}

/** Whether a value comes from `JSON.rawJSON`. It looks like an object with no prototype, but a copy would not be raw. */
export function isRawJson(value: unknown): boolean {
  return (JSON as { isRawJSON?(value: unknown): boolean }).isRawJSON?.(value) === true;
}
