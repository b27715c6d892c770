/** The items as an array that ends at index `from`, or later. Nothing after that index is read. */
export function itemsThrough<T>(items: Iterable<T>, from: number): readonly T[] {
  if (Array.isArray(items)) return items;
  const array: T[] = [];
  for (const item of items) {
    array.push(item);
    if (from >= 0 && array.length > from) break;
  }
  return array;
}
