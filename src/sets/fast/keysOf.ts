/** The key of each item, in the items' order. */
export function keysOf<T>(items: Iterable<T>, getKey: (item: T, index: number) => unknown): unknown[] {
  const keys: unknown[] = [];
  for (const item of items) keys.push(getKey(item, keys.length));
  return keys;
}
