/** Whether a value is a built-in Map, of any realm. */
export function isNativeMap(value: object): value is Map<unknown, unknown> {
  return value instanceof Map || Object.prototype.toString.call(value) === '[object Map]';
}
