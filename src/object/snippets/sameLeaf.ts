/** Compares Dates by their time, Sets by their members, and other objects by identity. `NaN` equals itself. */
export function sameLeaf(a: unknown, b: unknown): boolean {
  if (a instanceof Date && b instanceof Date) return Object.is(a.getTime(), b.getTime());
  if (a instanceof Set && b instanceof Set) return a.size === b.size && [...a].every((item) => b.has(item));
  return a === b || Object.is(a, b);
}
