/** Reads an own property, an array's item or a Map's entry. A negative index counts from the end. */
export function readChild(parent: unknown, key: PropertyKey): unknown {
  if (typeof parent !== 'object' || parent === null) return undefined;
  if (parent instanceof Map) return parent.get(key);
  const name = Array.isArray(parent) && typeof key === 'number' && key < 0 ? key + parent.length : key;
  return Object.hasOwn(parent, name) ? Reflect.get(parent, name) : undefined;
}
