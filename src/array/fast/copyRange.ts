// Copies only the stretch that is wanted, and in one block, where the plain bodies go through the items one by one.
/** `Array#slice`, except that the copy is always a plain array of this realm, and has no holes. */
export function copyRange<T>(array: readonly T[], start: number, end?: number): T[] {
  const part = array.slice(start, end);
  return part.constructor === Array && !part.includes(undefined as T) ? part : [...part];
}
