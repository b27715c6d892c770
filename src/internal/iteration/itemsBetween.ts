/** Yields the items from position `start` up to `end`, neither negative, then closes the source. */
export function* itemsBetween<T>(items: Iterable<T>, start: number, end: number): Generator<T, void> {
  if (start >= end) {
    items[Symbol.iterator]().return?.();
    return;
  }
  let index = 0;
  for (const item of items) {
    if (index >= start) yield item;
    if (++index >= end) return;
  }
}
