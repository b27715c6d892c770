/** Yields each item whose key has not come before. */
export function* firstOfEachKey<T>(
  items: Iterable<T>,
  getKey: (item: T, index: number) => unknown,
): Generator<T, void> {
  const seen = new Set<unknown>();
  let index = 0;
  for (const item of items) {
    if (seen.size < seen.add(getKey(item, index++)).size) yield item;
  }
}
