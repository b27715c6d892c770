/**
 * Reads the value of a key that must be there, so that the result needs no `!`. A stored `undefined` is returned like
 * any other value.
 *
 * @example
 * getOrThrow(new Map([['http', 80]]), 'http'); // => 80
 * getOrThrow(new Map([['http', 80]]), 'ftp'); // => throws RangeError
 */
export function getOrThrow<K, V>(map: ReadonlyMap<K, V>, key: NoInfer<K>): V {
  if (!map.has(key)) throw new RangeError(`getOrThrow: the map has no key ${String(key)}`);
  return map.get(key) as V;
}
