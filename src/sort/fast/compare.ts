// Two numbers or two strings, which is what nearly every sort and container compares, need no ranking.

/** The order of two numbers other than `NaN`, or of two strings, and `undefined` for any other pair. */
export function compareAlike(a: unknown, b: unknown): number | undefined {
  if (typeof a === 'number' && typeof b === 'number') {
    if (a < b) return -1;
    if (a > b) return 1;
    if (a === b) return 0;
  } else if (typeof a === 'string' && typeof b === 'string') {
    return a === b ? 0 : a < b ? -1 : 1;
  }
  return undefined;
}
