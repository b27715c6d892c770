import { clone } from '../clone';

/**
 * Copies arrays, objects, Dates, Maps and Sets at any depth. Cycles and shared references keep their shape.
 *
 * An instance of a class keeps its prototype, but not its `#private` fields. The keys of a Map, the members of a Set and
 * any other built-in, such as a RegExp or a typed array, are shared with the original.
 *
 * @example
 * const field = { crops: new Map([['oat', { rows: 4 }]]) };
 * cloneDeep(field).crops.get('oat').rows = 9;
 * field.crops.get('oat').rows; // => 4
 */
export function cloneDeep<T>(value: T): T {
  const copies = new Map<object, object>();

  function copyOf(part: unknown): unknown {
    if (typeof part !== 'object' || part === null) return part;
    if (copies.has(part)) return copies.get(part);
    const copy = clone(part) as Record<PropertyKey, unknown>;
    if (copy === part) return part;
    copies.set(part, copy);

    if (copy instanceof Map) {
      for (const [key, child] of copy) copy.set(key, copyOf(child));
    } else {
      // The copy has each key as its own, so even `__proto__` is safe to assign.
      for (const key of Reflect.ownKeys(copy)) copy[key] = copyOf(copy[key]);
    }
    return copy;
  }

  return copyOf(value) as T;
}
