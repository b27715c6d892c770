/**
 * Writes an own property of a plain object, and gives the value back. Assignment alone would run the inherited
 * `__proto__` setter, and would fail for `toString` where `Object.prototype` is frozen.
 */
export function setOwn<V>(object: Record<PropertyKey, V>, key: PropertyKey, value: V): V {
  try {
    // eslint-disable-next-line eqeqeq -- so that a key such as ['__proto__'] is caught too
    if (key != '__proto__') return (object[key] = value);
  } catch {
    // With the prototype off, the write below cannot fail.
  }
  Object.setPrototypeOf(object, null)[key] = value;
  Object.setPrototypeOf(object, Object.prototype);
  return value;
}
