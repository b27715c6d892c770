/** Whether a value is an object as a literal makes it, and not an array, a built-in or an instance of a class. */
export function isPlain(value: unknown): value is Record<PropertyKey, unknown> {
  if (Object.prototype.toString.call(value) !== '[object Object]') return false;
  const prototype = Object.getPrototypeOf(value);
  // A test for `Object.prototype` itself would fail on objects from an iframe, or from outside Jest's sandbox.
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}
