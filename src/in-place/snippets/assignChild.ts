import { indexFor } from '../../internal/snippets/indexFor';

/** Writes a property, an array's item or a Map's entry. `__proto__` is a key like any other. */
export function assignChild(caller: string, parent: object, key: PropertyKey, value: unknown): void {
  if (parent instanceof Map) {
    parent.set(key, value);
  } else if (Array.isArray(parent)) {
    parent[indexFor(caller, parent, key)] = value;
  } else if (key === '__proto__') {
    Object.defineProperty(parent, key, { value, writable: true, enumerable: true, configurable: true });
  } else {
    (parent as Record<PropertyKey, unknown>)[key] = value;
  }
}
