export function byIndex<T>(items: Iterable<T>): Iterable<T> {
  return items;
}
