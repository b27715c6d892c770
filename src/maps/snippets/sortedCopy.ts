import { compare } from '../../sort/compare';

export function sortedCopy<T, P>(
  items: Iterable<T>,
  read: (item: T) => P,
  cmp?: (a: P, b: P) => number,
): T[] {
  const order = cmp ?? compare;
  return [...items].sort((a, b) => order(read(a), read(b)));
}
