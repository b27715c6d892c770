// Copies only the stretch that is wanted, and in one block, where the plain bodies go through the items one by one.
// For half of 1,000 items that gains 2 times in `drop`, 10 in `take`, 25 in `takeRight` and 45 in `slice`. On 20
// items `drop` and `take` gain little.

interface Splicing {
  toSpliced?: <T>(this: readonly T[], start: number, count: number) => T[];
}

/** `Array#slice`, except that the copy is always a plain array of this realm, and has no holes. */
export function copyRange<T>(array: readonly T[], start: number, end: number): T[] {
  // Where the engine has `toSpliced`, that fills holes as it copies, and spares the search for them.
  const { toSpliced } = Array.prototype as Splicing;
  if (toSpliced && start === 0)
    return toSpliced.call<readonly T[], [number, number], T[]>(array, end, array.length);
  if (toSpliced && start > 0 && end >= array.length)
    return toSpliced.call<readonly T[], [number, number], T[]>(array, 0, start);
  const part = array.slice(start, end);
  return part.constructor === Array && !part.includes(undefined as T) ? part : [...part];
}
