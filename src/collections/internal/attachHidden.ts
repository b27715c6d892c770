/**
 * Gives an object a field for what reading it leaves behind, and returns the value. The field is not enumerable, so
 * a container that has been read still equals its twin in a test. A frozen object goes without.
 */
export function attachHidden<T>(owner: object, field: PropertyKey, value: T): T {
  Reflect.defineProperty(owner, field, { value, writable: true });
  return value;
}
