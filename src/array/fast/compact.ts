// Reads an array by index, which is faster than `for…of` once the loop has seen arrays of several kinds.
export function fastCompact<T>(array: readonly T[]): T[] {
  const kept: T[] = [];
  for (let index = 0; index < array.length; index++) {
    const item = array[index];
    if (item) kept.push(item);
  }
  return kept;
}
