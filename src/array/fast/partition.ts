// Reads an array by index, which is faster than `for…of` once the loop has seen arrays of several kinds.
export function fastPartition<T>(array: readonly T[], test: (item: T, index: number) => unknown): [T[], T[]] {
  const passed: T[] = [];
  const failed: T[] = [];
  for (let index = 0; index < array.length; index++) {
    const item = array[index];
    (test(item, index) ? passed : failed).push(item);
  }
  return [passed, failed];
}
