/** The items, with an array read by index as its own methods read it, even if its class has another iterator. */
export function byIndex<T>(items: Iterable<T>): Iterable<T> {
  const { values } = Array.prototype;
  return Array.isArray(items) && items[Symbol.iterator] !== values ? values.call(items) : items;
}
