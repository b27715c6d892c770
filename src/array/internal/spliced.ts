/** A copy with `values` in place of the items from position `start` up to `end`, neither negative. */
export function spliced<T>(array: readonly T[], start: number, end: number, values: readonly T[]): T[] {
  return [...array.slice(0, start), ...values, ...array.slice(end)];
}
