export function sortedCopy<T, P>(items: Iterable<T>, read: (item: T) => P, cmp: (a: P, b: P) => number): T[] {
  return [...items].sort((a, b) => cmp(read(a), read(b)));
}
