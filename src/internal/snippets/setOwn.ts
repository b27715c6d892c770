/** Assignment alone would take `__proto__` for the prototype. */
export function setOwn(object: Record<PropertyKey, unknown>, key: PropertyKey, value: unknown): void {
  if (key in Object.prototype) {
    Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
  } else {
    object[key] = value;
  }
}
