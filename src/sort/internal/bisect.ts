/** The first index at which `test` fails, in an array where all the items that pass it come first. */
export function bisect<T>(array: readonly T[], test: (item: T, index: number) => unknown): number {
  let low = 0;
  let high = array.length;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (test(array[middle]!, middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}
