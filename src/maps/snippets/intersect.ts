/**
 * Keeps the entries of one Map whose keys another has too, with the values and the order of the first.
 *
 * @param equal - When given, it gets both values of a shared key, and the entry is kept only if they match.
 * @example
 * intersect(new Map([['oat', 1], ['rye', 2]]), new Map([['rye', 9]])); // => new Map([['rye', 2]])
 */
export function intersect<K, A, B>(
  a: ReadonlyMap<K, A>,
  b: ReadonlyMap<K, B>,
  equal: (valueA: A, valueB: B) => unknown = () => true,
): Map<K, A> {
  return new Map([...a].filter(([key, value]) => b.has(key) && equal(value, b.get(key) as B)));
}
