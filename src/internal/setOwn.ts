/**
 * Writes an own property of a plain object. Assignment alone would run the inherited `__proto__` setter, also for a
 * key such as `['__proto__']`, and would fail for `toString` where `Object.prototype` is frozen.
 */
export function setOwn<V>(object: Record<PropertyKey, V>, key: PropertyKey, value: V): void {
  try {
    if (key !== '__proto__' && typeof key !== 'object') {
      object[key] = value;
      return;
    }
  } catch {
    // The key is defined below.
  }
  Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
}
