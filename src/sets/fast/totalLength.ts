/** How many items the inputs have together, or -1 unless they are all arrays. */
export function totalLength(inputs: readonly Iterable<unknown>[]): number {
  let total = 0;
  for (const items of inputs) {
    if (!Array.isArray(items)) return -1;
    total += items.length;
  }
  return total;
}
