/** The position that a key writes in an array: at most its end, from which a negative number counts. */
export function indexFor(caller: string, array: readonly unknown[], key: PropertyKey): number {
  const index = typeof key === 'number' && key < 0 ? key + array.length : key;
  if (/^(0|[1-9]\d*)$/.test(String(index)) && Number(index) <= array.length) return Number(index);
  throw new RangeError(`${caller}: the key of an array must be an index that leaves no hole`);
}
