/** Copies each level on the way down a path, and puts what `change` gives in place of the value at its end. */
export function rewrite(
  caller: string,
  node: unknown,
  [key, ...rest]: readonly PropertyKey[],
  change: (current: unknown) => unknown,
): unknown {
  if (key === undefined) return change(node);
  if (node instanceof Map) return new Map(node).set(key, rewrite(caller, node.get(key), rest, change));

  const blank = typeof key === 'number' ? [] : {};
  const parent = typeof node === 'object' && node !== null ? node : blank;
  if (Array.isArray(parent)) {
    const index = typeof key === 'number' && key < 0 ? key + parent.length : Number(key);
    if (!(index >= 0 && index <= parent.length)) throw new RangeError(`${caller}: an index is out of range`);
    const items = [...parent];
    items[index] = rewrite(caller, parent[index], rest, change);
    return items;
  }
  const child = Object.hasOwn(parent, key) ? Reflect.get(parent, key) : undefined;
  const copy = { ...parent, [key]: rewrite(caller, child, rest, change) };
  return Object.setPrototypeOf(copy, Object.getPrototypeOf(parent));
}
