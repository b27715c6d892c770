/** Writes a property, an array's item or a Map's entry. `__proto__` is a key like any other. */
export function assignChild(caller: string, parent: object, key: PropertyKey, value: unknown): void {
  if (parent instanceof Map) {
    parent.set(key, value);
  } else if (Array.isArray(parent)) {
    const index = typeof key === 'number' && key < 0 ? key + parent.length : Number(key);
    if (!(index >= 0 && index <= parent.length)) {
      throw new RangeError(`${caller}: an index is out of range`);
    }
    parent[index] = value;
  } else if (key === '__proto__') {
    Object.defineProperty(parent, key, { value, writable: true, enumerable: true, configurable: true });
  } else {
    (parent as Record<PropertyKey, unknown>)[key] = value;
  }
}
