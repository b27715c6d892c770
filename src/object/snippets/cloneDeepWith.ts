import { clone } from '../clone';

/**
 * Copies arrays, objects, Dates, Maps and Sets at any depth, but asks you first about each part.
 *
 * Cycles and shared references keep their shape. An instance of a class keeps its prototype, but not its `#private`
 * fields. The keys of a Map and any other built-in, such as a RegExp, are shared with the original.
 *
 * @param customize - Gives the part's copy, or `undefined` for "as usual". The root has no key and no parent.
 * @example
 * cloneDeepWith({ auth: { token: 't0p' } }, (_, key) => (key === 'token' ? '***' : undefined)); // => { auth: { token: '***' } }
 */
export function cloneDeepWith<T>(
  value: T,
  customize: (part: unknown, key: unknown, parent: object | undefined) => unknown,
): T {
  const copies = new Map<object, object>();

  function copyOf(part: unknown, key?: unknown, parent?: object): unknown {
    const custom = customize(part, key, parent);
    if (custom !== undefined) return custom;
    if (typeof part !== 'object' || part === null) return part;
    if (copies.has(part)) return copies.get(part);
    const copy = clone(part) as Record<PropertyKey, unknown>;
    if (copy === part) return part;
    copies.set(part, copy);

    if (Array.isArray(copy)) {
      for (const [index, item] of copy.entries()) copy[index] = copyOf(item, index, part);
    } else if (copy instanceof Map) {
      for (const [name, child] of copy) copy.set(name, copyOf(child, name, part));
    } else if (copy instanceof Set) {
      copy.clear();
      for (const member of part as Set<unknown>) copy.add(copyOf(member, member, part));
    } else {
      // The copy has each key as its own, so even `__proto__` is safe to assign.
      for (const name of Reflect.ownKeys(copy)) copy[name] = copyOf(copy[name], name, part);
    }
    return copy;
  }

  return copyOf(value) as T;
}
