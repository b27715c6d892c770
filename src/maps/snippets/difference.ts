/**
 * Keeps the entries of one Map whose keys none of the others has. Values play no part.
 *
 * @example
 * difference(new Map([['oat', 1], ['rye', 2]]), new Map([['oat', 9]])); // => new Map([['rye', 2]])
 */
export function difference<K, V>(map: ReadonlyMap<K, V>, ...others: ReadonlyMap<K, unknown>[]): Map<K, V> {
  return new Map([...map].filter(([key]) => !others.some((other) => other.has(key))));
}
