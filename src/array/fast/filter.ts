// Reads an array by index, which is faster than `for…of` once the loop has seen arrays of several kinds.
export function fastFilter<T>(array: readonly T[], test: (item: T, index: number) => unknown): T[] {
  const kept: T[] = [];
  for (let index = 0; index < array.length; index++) {
    const item = array[index];
    if (test(item, index)) kept.push(item);
  }
  return kept;
}
